#include "rooms/seating.hpp"

#include <cmath>

namespace horario::detail {

Seating::Seating(const RoomBook& book)
    : book_(book),
      plan_{std::vector(book.choices().classes(), engine::no_value),
            std::vector(book.choices().classes(), no_room)},
      occupants_(book.rooms()),
      weights_(book.choices().classes()),
      load_(std::size_t{book.choices().width()} * book.rooms()) {}

Seating::Seating(const RoomBook& book, const Plan& plan) : Seating(book) {
  for (Var var = 0; var < plan.values.size(); ++var) seat(var, plan.values[var], plan.rooms[var]);
}

void Seating::add_load(Var var, std::uint64_t weight) {
  const auto row = book_.choices().overlap().row(plan_.values[var]);
  std::uint64_t* const column = load_.data() + plan_.rooms[var];
  const std::size_t rooms = book_.rooms();
  engine::detail::for_each_bit(row.data(), static_cast<std::uint32_t>(row.size()),
                               [=](Value value) { column[value * rooms] += weight; });
}

void Seating::seat(Var var, Value value, Id room, std::uint64_t weight) {
  plan_.values[var] = value;
  plan_.rooms[var] = room;
  if (room == no_room) return;
  occupants_[room].push_back(var);
  add_load(var, weights_[var] = weight);
}

void Seating::unseat(Var var) {
  if (plan_.rooms[var] != no_room) {
    add_load(var, -weights_[var]);
    std::erase(occupants_[plan_.rooms[var]], var);
  }
  plan_.values[var] = engine::no_value;
  plan_.rooms[var] = no_room;
}

Id Seating::best_room(Var var, Value value, Id usual) const {
  Id best = usual != no_room && free(var, value, usual) ? usual : no_room;
  double least = best == no_room ? HUGE_VAL : book_.cost(var, value, best);
  for (const Id room : book_.suitable(var)) {
    if (least == 0) break;
    if (!free(var, value, room)) continue;
    if (const double cost = book_.cost(var, value, room); cost < least) {
      least = cost;
      best = room;
    }
  }
  return best;
}

void Seating::lift(Var var) {
  lifted_.push_back({var, plan_.values[var], plan_.rooms[var]});
  change_ -= book_.cost(var, plan_.values[var], plan_.rooms[var]);
  unseat(var);
}

bool Seating::settle(std::size_t lifted, Value value) {
  const Seat& before = lifted_[lifted];
  const Id room = best_room(before.var, value, before.room);
  if (room == no_room) return false;
  seat(before.var, value, room);
  change_ += book_.cost(before.var, value, room);
  return true;
}

void Seating::undo() {
  for (const Seat& before : lifted_) {
    unseat(before.var);
    seat(before.var, before.value, before.room);
  }
  commit();
}

void Seating::commit() {
  lifted_.clear();
  change_ = 0;
}

void Seating::polish() {
  for (bool better = book_.priced(); std::exchange(better, false);)
    for (Var var = 0; var < plan_.rooms.size(); ++var) {
      const Seat before{var, plan_.values[var], plan_.rooms[var]};
      if (before.room == no_room) continue;
      unseat(var);
      seat(var, before.value, best_room(var, before.value, before.room));
      better = better || plan_.rooms[var] != before.room;
    }
}

}  // namespace horario::detail

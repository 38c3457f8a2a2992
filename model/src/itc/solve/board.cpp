#include "itc/solve/board.hpp"

#include <numeric>

namespace horario::detail::itc {

Board::Board(const Problem& source)
    : problem(source),
      ties(source),
      no_room_(static_cast<Id>(source.rooms.size())),
      travel_((no_room_ + std::size_t{1}) * (no_room_ + 1)),
      openings_(source.classes.size()),
      choices_(source.classes.size()),
      seats_(source.classes.size()),
      occupants_(no_room_ + 1) {
  for (std::size_t pair = 0; pair < source.travel.size(); ++pair) {
    travel_[pair + pair / no_room_] = source.travel[pair];
    farthest_ = std::max<int>(farthest_, source.travel[pair]);
  }
  for (Id id = 0; id < source.classes.size(); ++id) find_openings(id);
}

void Board::find_openings(Id id) {
  const Class& entry = problem.classes[id];
  std::vector<Id> rooms(entry.rooms.size());
  std::iota(rooms.begin(), rooms.end(), 0);
  std::stable_sort(rooms.begin(), rooms.end(),
                   [&](Id a, Id b) { return entry.rooms[a].penalty < entry.rooms[b].penalty; });
  for (Id time = 0; time < entry.times.size(); ++time) {
    Opening opening{time, entry.times[time].span, problem.weights.time * entry.times[time].penalty, {}};
    if (broken_set(id, opening.span) != nullptr) continue;
    const auto clear = [&](const Span& away) { return min_gap(opening.span, away, 0); };
    for (const Id choice : rooms) {
      const Id room = entry.rooms[choice].room;
      if (room == none ||
          std::all_of(problem.rooms[room].unavailable.begin(), problem.rooms[room].unavailable.end(), clear))
        opening.rooms.push_back(choice);
    }
    if (!opening.rooms.empty()) openings_[id].push_back(std::move(opening));
  }
}

void Board::place(Id id, Choice choice) {
  choices_[id] = choice;
  seats_[id] = seat_for(id, choice);
  if (seats_[id].room != no_room_) occupants_[seats_[id].room].push_back({seats_[id].span, id});
}

void Board::lift(Id id) {
  if (std::vector<Occupant>& occupants = occupants_[seats_[id].room]; !occupants.empty()) {
    *std::find_if(occupants.begin(), occupants.end(),
                  [id](const Occupant& other) { return other.id == id; }) = occupants.back();
    occupants.pop_back();
  }
  choices_[id] = {};
  seats_[id].span.days = 0;
}

int Board::amount(const Distribution& set, Id id, const Span* span, Id ignored) {
  spans_.clear();
  if (span != nullptr) spans_.push_back(*span);
  for (const Id other : set.classes)
    if (other != id && other != ignored && placed(other)) spans_.push_back(seats_[other].span);
  return amount_broken(set, spans_, problem.weeks,
                       set.required ? static_cast<int>(set.classes.size() - spans_.size()) : 0);
}

const Distribution* Board::broken_set(Id id, const Span& span) {
  for (const Distribution* set : ties[id].hard_sets)
    if (amount(*set, id, &span) != 0) return set;
  return nullptr;
}

Cost Board::cost_of(Id id, Choice choice) {
  const Seat seat = seat_for(id, choice);
  const Ties& mine = ties[id];
  Cost cost =
      problem.weights.time * problem.classes[id].times[choice.time].penalty + room_cost(id, choice.room);
  for (const Edge& edge : mine.edges)
    if (const Seat& other = seats_[edge.other]; unreachable(seat, other))
      cost += edge.unreachable + (min_gap(seat.span, other.span, 0) ? 0 : edge.overlapping);
  for (const Link& link : mine.soft_links)
    if (placed(link.other) && !link.holds(seat, seats_[link.other])) cost += link.cost;
  for (const Distribution* set : mine.soft_sets) {
    const auto price = [&](const Span* span) {
      return Cost{set->penalty} * amount(*set, id, span) / (set->type == Type::max_days ? 1 : problem.weeks);
    };
    cost += problem.weights.distribution * (price(&seat.span) - price(nullptr));
  }
  return cost;
}

}  // namespace horario::detail::itc

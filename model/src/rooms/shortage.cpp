#include "rooms/shortage.hpp"

#include <algorithm>
#include <bit>

#include "solve/encoding.hpp"

namespace horario::detail {
namespace {

/// The size of a set of moments that meets every one of `blocks`. No more of them can be disjoint.
std::size_t count_turns(const Choices& choices, ValueSet blocks) {
  std::vector<std::tuple<Days, Minute, Value>> order;
  blocks.for_each([&](Value value) {
    const Meeting moment = last_moment(choices.block(value));
    order.emplace_back(moment.days, moment.end, value);
  });
  std::sort(order.begin(), order.end());
  std::size_t turns = 0;
  for (const auto& [day, end, value] : order) {
    if (!blocks.contains(value)) continue;
    blocks -= choices.index().overlapping(last_moment(choices.block(value)));
    ++turns;
  }
  return turns;
}

}  // namespace

Meeting last_moment(const Block& block) {
  const Meeting& first = block.front();
  return {static_cast<Days>(1U << std::countr_zero(first.days)), static_cast<Minute>(first.end - 1),
          first.end};
}

void for_each_pool(const RoomBook& book, const PoolSink& sink) {
  std::vector<bool> pooled;
  std::vector<bool> inside;
  std::vector<Occupant> occupants;
  for (const std::vector<Id>& rooms : book.kinds()) {
    pooled.assign(book.rooms(), false);
    for (const Id room : rooms) pooled[room] = true;
    inside.clear();
    for (const std::vector<Id>& kind : book.kinds())
      inside.push_back(std::all_of(kind.begin(), kind.end(), [&](Id room) { return pooled[room]; }));
    occupants.clear();
    for (Var var = 0; var < book.choices().classes(); ++var)
      if (inside[book.demand(var).kind]) occupants.push_back({var, book.demand(var).weeks});
    for_each_group(occupants, [&](std::span<const Var> classes) {
      if (classes.size() > rooms.size()) sink(rooms, classes);
    });
  }
}

std::optional<Shortage> find_shortage(const RoomBook& book) {
  const Choices& choices = book.choices();
  for (Var var = 0; var < choices.classes(); ++var)
    if (book.demand(var).weeks != 0 && book.suitable(var).empty()) return Shortage{{var}, {}, 0};
  std::optional<Shortage> least;
  for_each_pool(book, [&](std::span<const Id> rooms, std::span<const Var> classes) {
    ValueSet blocks(choices.width());
    for (const Var var : classes) blocks |= book.open_to(var);
    const std::size_t turns = count_turns(choices, blocks);
    const std::size_t too_many = turns * rooms.size() + 1;
    if (classes.size() < too_many || (least && least->classes.size() <= too_many)) return;
    const auto chosen = classes.first(too_many);
    least = Shortage{{chosen.begin(), chosen.end()}, {rooms.begin(), rooms.end()}, turns};
  });
  return least;
}

}  // namespace horario::detail

#include "compile/room_lists.hpp"

#include "base/room_wishes.hpp"
#include "compile/semester_unary.hpp"

namespace horario::detail {

RoomLists::RoomLists(const CompiledSemester& compiled) : compiled_(compiled), semester_(compiled.semester) {
  for (const Rule& rule : semester_.rules) {
    if (rule.kind != Rule::Kind::in_rooms) continue;
    for (const Ids& course : rule.courses)
      for (const Id id : course)
        if (!semester_.sections[id].roomless && !depends_on_candidate(semester_, rule, id))
          rules_[compiled.class_of(id)].push_back(&rule);
  }
}

bool RoomLists::takes_none(Event event) const {
  return std::ranges::all_of(compiled_.members(event), [this](Id id) {
    return semester_.sections[id].roomless && semester_.sections[id].room.empty();
  });
}

bool RoomLists::may_take_none(Event event) const {
  return !takes_none(event) && std::ranges::all_of(compiled_.members(event), [this](Id id) {
    return may_lack_room(semester_.sections[id]) && semester_.sections[id].room.empty();
  });
}

bool RoomLists::has_no_wish(Event event) const {
  const auto prefers_none = [this](Id id) { return semester_.sections[id].prefers.empty(); };
  return !rules_.contains(event) && std::ranges::all_of(compiled_.members(event), prefers_none);
}

double RoomLists::cost_of_wishes(Event event, std::string_view room) const {
  double cost = 0;
  for (const Id id : compiled_.members(event))
    cost += semester_.weights.room_choice * rank_of_room(semester_.sections[id], room);
  if (const auto rules = rules_.find(event); rules != rules_.end())
    for (const Rule* rule : rules->second)
      if (std::ranges::find(rule->rooms, room) == rule->rooms.end()) cost += rule->cost.value_or(forbidden);
  return cost;
}

std::vector<Option> RoomLists::of(Event event, Id blank) const {
  const CompiledSemester::RoomNeed need = compiled_.room_need(event);
  const std::span<const Id> members = compiled_.members(event);
  const auto is_locked = [this](Id id) { return semester_.sections[id].room_is_lock; };
  const bool locked_to_none = may_take_none(event) && std::ranges::any_of(members, is_locked);

  // Each has the order in which it is tried, and then its number.
  std::vector<std::tuple<double, bool, int, std::size_t, int, Id>> ranked;
  for (Id id = 0; id < semester_.rooms.size() && !locked_to_none; ++id) {
    const Room& room = semester_.rooms[id];
    const auto has = [&](Id feature) { return lists(room.features, feature); };
    if (room.capacity < need.size || (!need.pin.empty() && need.pin != room.name) ||
        !std::ranges::all_of(need.features, has))
      continue;
    const double cost = semester_.weights.empty_seat * static_cast<double>(room.capacity - need.size) +
                        cost_of_wishes(event, room.name);
    ranked.emplace_back(cost, false, rank_of_room(semester_.sections[members.front()], room.name),
                        room.features.size(), room.capacity, id);
  }
  if (may_take_none(event)) ranked.emplace_back(cost_of_wishes(event, ""), true, 0, 0, 0, blank);
  std::ranges::sort(ranked);
  std::vector<Option> options;
  for (const auto& [cost, is_blank, rank, features, capacity, id] : ranked)
    if (cost != forbidden) options.push_back({id, cost});
  return options;
}

}  // namespace horario::detail

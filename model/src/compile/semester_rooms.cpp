// The rooms that each class of a semester may take, and the travel between them.
#include <map>

#include "base/buildings.hpp"
#include "compile/room_lists.hpp"
#include "compile/semester.hpp"

namespace horario::detail {

const std::string& CompiledSemester::pinned_room(Id section) const {
  if (!instance_.plain)
    for (const Id member : members(class_of(section)))
      if (!semester.sections[member].room.empty()) return semester.sections[member].room;
  return semester.sections[section].room;
}

CompiledSemester::RoomNeed CompiledSemester::room_need(Event event) const {
  RoomNeed need{0, {}, pinned_room(members(event).front())};
  for (const Id id : members(event)) {
    need.size += semester.sections[id].size;
    need.features.insert(need.features.end(), semester.sections[id].needs.begin(),
                         semester.sections[id].needs.end());
  }
  sort_unique(need.features);
  return need;
}

void CompiledSemester::add_travel() {
  if (semester.travel.empty()) return;
  const Buildings buildings(semester);
  std::vector<Id> of_room;
  for (const std::string_view room : room_names_)
    of_room.push_back(room.empty() ? Buildings::none : buildings.of(room));
  // The rooms of a building have one row, but for the way from each to itself.
  std::map<Id, std::vector<std::int16_t>> rows;
  instance_.travel.reserve(of_room.size() * of_room.size());
  for (std::size_t room = 0; room < of_room.size(); ++room) {
    std::vector<std::int16_t>& row = rows[of_room[room]];
    for (std::size_t other = row.size(); other < of_room.size(); ++other) {
      const Travel* way = buildings.between(of_room[room], of_room[other]);
      row.push_back(
          static_cast<std::int16_t>(way != nullptr ? std::clamp(way->minutes, 0, minutes_in_day) : 0));
      instance_.farthest = std::max<int>(instance_.farthest, row.back());
    }
    instance_.travel.insert(instance_.travel.end(), row.begin(), row.end());
    instance_.travel[room * of_room.size() + room] = 0;
  }
}

void CompiledSemester::add_rooms() {
  const bool table = !semester.rooms.empty();
  if (!table && std::ranges::all_of(semester.sections, [](const Section& s) { return s.room.empty(); }))
    return;
  std::map<std::string_view, Id> ids;
  const auto name = [&](std::string_view room) {
    if (ids.try_emplace(room, room_names_.size()).second || table) room_names_.push_back(room);
  };
  for (const Room& room : semester.rooms) name(room.name);
  for (Id id = 0; !table && id < semester.sections.size(); ++id)
    if (!pinned_room(id).empty()) name(pinned_room(id));
  const RoomLists wishes(*this);
  instance_.first_blank = static_cast<Id>(room_names_.size());
  for (Event event = 0; table && event < instance_.events; ++event)
    if (wishes.may_take_none(event)) room_names_.emplace_back();
  instance_.closed.assign(room_names_.size(), ValueSet(width()));
  for (const Unavailable& row : semester.unavailable)
    if (const auto room = ids.find(row.room); !row.professor && !row.cost && room != ids.end())
      instance_.closed[room->second] |= instance_.times.overlapping(row.span);

  std::vector<std::vector<Option>> lists{{{no_room}}};
  std::vector<ValueSet> all_closed{ValueSet(width())};
  std::map<RoomNeed, Id> known;
  for (Id event = 0, blank = instance_.first_blank; event < instance_.events; ++event) {
    const RoomNeed need = table ? room_need(event) : RoomNeed{0, {}, pinned_room(members(event).front())};
    if (season_of(members(event).front()) == &wildcard ||
        (table ? wishes.takes_none(event) : need.pin.empty())) {
      instance_.room_list_of.push_back(0);
      continue;
    }
    auto list = static_cast<Id>(lists.size());
    if (!table || wishes.has_no_wish(event)) list = known.try_emplace(need, list).first->second;
    if (list == lists.size()) {
      lists.push_back(table ? wishes.of(event, blank) : std::vector<Option>{{ids.at(need.pin)}});
      all_closed.push_back(ValueSet::all(width()));
      for (const Option& room : lists.back()) all_closed.back() &= instance_.closed[room.id];
    }
    blank += table && wishes.may_take_none(event) ? 1 : 0;
    // A class that no room suits has no time left.
    instance_.time_sets[event] -= all_closed[list];
    instance_.room_list_of.push_back(lists[list].empty() ? 0 : list);
  }
  instance_.room_lists = as_lists(lists);
}

}  // namespace horario::detail

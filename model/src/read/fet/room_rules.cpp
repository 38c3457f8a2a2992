// FET's constraints on the rooms that activities take.
#include <fmt/core.h>

#include "base/ids.hpp"
#include "base/strings.hpp"
#include "read/fet/rows.hpp"

namespace horario::detail::fet {
namespace {

void add_rooms_rule(const Constraint& constraint, Who who, std::vector<Id> rooms, Rows& rows) {
  if (rooms.empty()) throw Unstated{tr("lists no room")};
  rows.add_rule(
      constraint,
      {.rule = "in rooms", .who = std::move(who), .rooms = std::move(rooms), .binds_each_alone = true});
}

void add_preferred_rooms(Constraint& constraint, const Filtered& some, Rows& rows) {
  const std::vector<Id> rooms = constraint.rooms();
  if (some.activities.empty()) return;
  if (rows.file.activities[some.activities.front()].room_lock != &constraint.element)
    add_rooms_rule(constraint, some.who, rooms, rows);
  rows.spend(some.activities.size() * rooms.size());
  for (const Id id : some.activities) rows.wishes[id].push_back({rooms, constraint.weight});
}

/// It is for the activities that have just this teacher, or just these students. One that has a preferred
/// room goes home only where FET may pass that over, which it may if none is at 100%.
void add_home_rooms(Constraint& constraint, Rows& rows) {
  const File& file = rows.file;
  const bool of_teacher = constraint.kind.starts_with("Teacher");
  const std::vector<Id> owner{of_teacher ? file.teachers.find(constraint.require("Teacher; Teacher_Name"))
                                         : file.sets.find(constraint.require("Students; Students_Name"))};
  const std::vector<Id> rooms = constraint.rooms();
  std::map<std::vector<Id>, std::vector<Id>> bound;  // By the rooms that they may take.
  rows.spend(file.activities.size() / 8);
  for (Id id = 0; id < file.activities.size(); ++id) {
    if ((of_teacher ? file.activities[id].teachers : file.activities[id].sets) != owner) continue;
    std::vector<RoomWish>& wishes = rows.wishes[id];
    if (std::ranges::any_of(wishes, [](const RoomWish& wish) { return !wish.is_home && wish.weight == 100; }))
      continue;
    std::vector<Id> allowed = rooms;
    for (const RoomWish& wish : wishes)
      for (const Id room : wish.rooms)
        if (!wish.is_home && !lists(allowed, room)) allowed.push_back(room);
    rows.spend(allowed.size());
    bound[allowed].push_back(id);
    wishes.push_back({rooms, constraint.weight, true});
  }
  for (const auto& [allowed, activities] : bound)
    add_rooms_rule(constraint, rows.who_are(activities), allowed, rows);
}

void add_most_rooms(Constraint& constraint, Rows& rows) {
  const int most = std::min(constraint.number("Max_Number_of_Different_Rooms"), minutes_in_day);
  const std::vector<Id> activities = constraint.activities();
  if (!activities.empty())
    rows.add_rule(constraint, {fmt::format("at most {} {}", most, most == 1 ? "room" : "rooms"),
                               rows.who_are(activities)});
}

}  // namespace

bool is_home_room(const Element& constraint) {
  return place_in("TeacherHomeRoom; TeacherHomeRooms; StudentsSetHomeRoom; StudentsSetHomeRooms",
                  kind_of(constraint))
      .has_value();
}

bool add_rule_on_rooms(Constraint& constraint, Rows& rows) {
  std::string_view kind = constraint.kind;
  if (kind.ends_with("PreferredRooms")) kind.remove_suffix(1);
  if (kind == "ActivityPreferredRoom") {
    const std::vector<Id> own = constraint.activities();
    add_preferred_rooms(constraint, {own, rows.who_are(own)}, rows);
  } else if (place_in("SubjectPreferredRoom; ActivityTagPreferredRoom; SubjectActivityTagPreferredRoom",
                      kind)) {
    add_preferred_rooms(constraint, filter_activities(constraint, rows), rows);
  } else if (is_home_room(constraint.element)) {
    add_home_rooms(constraint, rows);
  } else if (kind == "RoomNotAvailableTimes") {
    const Id room = rows.file.rooms.find(constraint.require("Room; Room_Name"));
    const Block times = constraint.times();
    if (!rows.file.room_list[room].is_virtual)
      rows.add_unavailable(constraint, "room", {rows.file.rooms.shown(room)}, times);
  } else if (kind == "ActivitiesOccupyMaxDifferentRooms") {
    add_most_rooms(constraint, rows);
  } else {
    return false;
  }
  return true;
}

}  // namespace horario::detail::fet

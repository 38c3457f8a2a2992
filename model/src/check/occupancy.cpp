#include "check/occupancy.hpp"

#include <algorithm>
#include <set>
#include <unordered_map>

#include "check/calendar.hpp"
#include "check/overlaps.hpp"

namespace horario::detail {
namespace {

int teaching_minutes(const Schedule& schedule) {
  int total = 0;
  for (int day = 0; day < days_in_week; ++day) {
    Minute first = minutes_in_day;
    Minute last = 0;
    for (Id id = 0; id < schedule.size(); ++id) {
      for (const auto [days, start, end] : schedule.block(id)) {
        if ((days >> day & 1) == 0) continue;
        first = std::min(first, start);
        last = std::max(last, end);
      }
    }
    total += std::max(0, last - first);
  }
  return total;
}

Block meetings_in(const Schedule& schedule, Id section, std::string_view room) {
  Block block;
  for (const Stay& stay : schedule.stays(section))
    if (stay.room == room) block.push_back(stay.meeting);
  return block;
}

/// Every room, with its name, capacity and sections.
std::vector<RoomFigures> every_room(const Schedule& schedule) {
  std::vector<RoomFigures> rooms;
  std::unordered_map<std::string_view, std::size_t> places;
  const auto called = [&](std::string_view name) -> RoomFigures& {
    const auto [place, added] = places.try_emplace(name, rooms.size());
    if (added) rooms.emplace_back().name = name;
    return rooms[place->second];
  };
  for (const Room& room : schedule.semester().rooms) called(room.name).capacity = room.capacity;
  for (Id id = 0; id < schedule.size() && schedule.has_rooms(); ++id) {
    for (const Stay& stay : schedule.stays(id)) {
      if (stay.room.empty()) continue;
      std::vector<Id>& sections = called(stay.room).sections;
      if (sections.empty() || sections.back() != id) sections.push_back(id);
    }
  }
  return rooms;
}

int minutes_in_use(const Schedule& schedule, const RoomFigures& room) {
  std::vector<Period> periods;
  for (const Id id : room.sections) add_periods(meetings_in(schedule, id, room.name), periods);
  std::sort(periods.begin(), periods.end());
  return measure_week(periods, schedule.semester().weights).minutes;
}

/// Seats times minutes, over the classes that have a size.
struct SeatTime {
  double taken = 0;
  double offered = 0;

  void add(const Schedule& schedule, const RoomFigures& room) {
    std::set<Id> labels;
    for (const Id id : room.sections) {
      const Section& section = schedule.semester().sections[id];
      if (section.size == 0 || !room.capacity) continue;
      const double minutes = weekly_minutes(meetings_in(schedule, id, room.name));
      taken += minutes * section.size;
      if (!section.meets_with || labels.insert(*section.meets_with).second)
        offered += minutes * *room.capacity;
    }
  }
  [[nodiscard]] std::optional<double> filled() const {
    return offered > 0 ? std::optional(taken / offered) : std::nullopt;
  }
};

/// `rivals` are, for each section, the later ones with which the checker found it in some room.
std::vector<Overlap> double_bookings(const Schedule& schedule, const RoomFigures& room,
                                     const std::vector<Ids>& rivals) {
  OverlapFinder finder(schedule);
  for (const Id id : room.sections)
    for (const Id rival : rivals[first_part(schedule.semester(), id)])
      for (const Id part : with_their_parts(schedule.semester(), {&rival, 1}))
        finder.add_clash(id, meetings_in(schedule, id, room.name), part,
                         meetings_in(schedule, part, room.name));
  return finder.overlaps();
}

}  // namespace

Occupancy measure_occupancy(const Schedule& schedule, const Report& report) {
  Occupancy occupancy;
  occupancy.teaching_minutes = teaching_minutes(schedule);
  occupancy.rooms = every_room(schedule);
  if (occupancy.rooms.empty()) return occupancy;
  std::vector<Ids> rivals(schedule.size());
  for (const Violation& violation : report.violations) {
    if (violation.kind != "room") continue;
    rivals[first_part(schedule.semester(), violation.sections.front())].push_back(
        first_part(schedule.semester(), violation.sections.back()));
  }
  RoomUse& all = occupancy.all_rooms;
  SeatTime all_seats;
  for (RoomFigures& room : occupancy.rooms) {
    SeatTime seats;
    seats.add(schedule, room);
    room.seats_filled = seats.filled();
    room.minutes = minutes_in_use(schedule, room);
    room.share = static_cast<double>(room.minutes) / std::max(1, occupancy.teaching_minutes);
    room.overlaps = double_bookings(schedule, room, rivals);
    occupancy.rooms_in_use += room.sections.empty() ? 0 : 1;
    all.minutes += room.minutes;
    all.share += room.share / static_cast<double>(occupancy.rooms.size());
    all_seats = {all_seats.taken + seats.taken, all_seats.offered + seats.offered};
  }
  all.seats_filled = all_seats.filled();
  return occupancy;
}

}  // namespace horario::detail

#pragma once

#include <map>

#include "check/schedule.hpp"

namespace horario::detail {

/// Some meetings of a section that take up one professor or room.
struct Booking {
  Id section;
  Block block;
};
using Bookings = std::vector<Booking>;

[[nodiscard]] inline std::map<std::string_view, Bookings> bookings_by_room(const Schedule& schedule) {
  std::map<std::string_view, Bookings> rooms;
  for (Id section = 0; section < schedule.size() && schedule.has_rooms(); ++section) {
    for (const auto& [meeting, room] : schedule.stays(section)) {
      if (room.empty()) continue;
      Bookings& bookings = rooms[room];
      if (bookings.empty() || bookings.back().section != section) bookings.push_back({section, {}});
      bookings.back().block.push_back(meeting);
    }
  }
  return rooms;
}

[[nodiscard]] inline Bookings bookings_of(const Schedule& schedule, std::span<const Id> sections) {
  Bookings bookings;
  for (const Id section : sections) bookings.push_back({section, schedule.block(section)});
  return bookings;
}

}  // namespace horario::detail

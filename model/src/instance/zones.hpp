// Rooms in groups that a rule cannot tell apart, such as buildings.
#pragma once

#include <vector>

#include "instance/solution.hpp"

namespace horario::detail {

/// For each room, its zone.
using Zones = std::vector<Id>;

/// Of a room that a rule does not see.
inline constexpr Id no_zone = ~Id{0};

/// A room that is yet to be chosen has none.
[[nodiscard]] inline Id zone_of(const Zones& zones, Id room) {
  return room < zones.size() ? zones[room] : no_zone;
}

[[nodiscard]] inline bool in_other_zones(const Zones& zones, Id a, Id b) {
  return zone_of(zones, a) != zone_of(zones, b) && zone_of(zones, a) != no_zone &&
         zone_of(zones, b) != no_zone;
}

}  // namespace horario::detail

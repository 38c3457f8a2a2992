// How much each room is used. docs/rooms.md defines the figures.
#pragma once

#include <horario/model/quality.hpp>

#include "check/schedule.hpp"

namespace horario::detail {

/// `report` is the checker's, of the same schedule.
[[nodiscard]] Occupancy measure_occupancy(const Schedule& schedule, const Report& report);

}  // namespace horario::detail

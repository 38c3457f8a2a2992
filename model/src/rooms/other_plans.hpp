// Alternatives for a semester with rooms.
#pragma once

#include "rooms/room_book.hpp"
#include "solve/run.hpp"

namespace horario::detail {

/// Adds timetables whose times differ from those of `best`, which is in `answer` and gives way to a cheaper
/// one.
void add_other_plans(const RoomBook& book, const Plan& best, const SolveOptions& options, Run& run,
                     Answer& answer);

}  // namespace horario::detail

// What follows the first timetable of a semester with rooms.
#pragma once

#include "rooms/room_book.hpp"
#include "solve/run.hpp"

namespace horario::detail {

/// Repairs or improves `plan` as `options` ask, and fills `answer` with the result.
void refine_plan(const Choices& choices, Plan plan, const SolveOptions& options, Run& run, Answer& answer);

}  // namespace horario::detail

// Further timetables that a person would call different, near the best.
#pragma once

#include "improve/improve.hpp"

namespace horario::detail {

/// Fills in the alternatives of a solved `answer`, whose timetable is `best`. One that is better takes its
/// place. `bias` is the one that `best` was improved under.
void add_alternatives(const Choices& choices, std::span<const Value> best, const SolveOptions& options,
                      Run& run, const Bias& bias, Answer& answer);

}  // namespace horario::detail

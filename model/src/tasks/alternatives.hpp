// Further timetables that a person would call different, near the best.
#pragma once

#include "search/annealing.hpp"
#include "tasks/task.hpp"

namespace horario::detail {

/// One that is better takes the place of `outcome.best`. All of them keep what `how` holds.
void add_alternatives(const Task& task, const Annealing& how, Outcome& outcome, Run& run);

}  // namespace horario::detail

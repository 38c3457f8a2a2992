// An agenda as linear rows that hold for just the valid timetables.
#pragma once

#include <string>

#include "constraints/plan.hpp"
#include "instance/linear_model.hpp"

namespace horario::detail {

/// Gives each offer a week of its own, with a binary for each other offer that might be in it. `name` sets
/// the rows apart from all others. If they would be too many, it adds none and returns false.
bool add_chosen_weeks(const Origin& origin, const Plan& plan, const std::string& name, LinearModel& model);

}  // namespace horario::detail

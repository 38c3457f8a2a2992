// A hard load rule as linear rows.
#pragma once

#include "constraints/load/load_week.hpp"
#include "instance/linear_model.hpp"

namespace horario::detail {

/// For a model that is for counting.
void add_necessary_load_rows(const LoadWeek& week, LinearModel& model);

// For a sufficient model. `name` sets the rows apart from all others.
void add_sufficient_load_rows(const LoadWeek& week, const std::string& name, LinearModel& model);
void add_mendable_rows(const LoadWeek& week, const std::string& name, LinearModel& model);
/// Those two call it for a rule that has no shape.
void add_general_rows(const LoadWeek& week, const std::string& name, LinearModel& model);

}  // namespace horario::detail

// A hard load rule as linear rows.
#pragma once

#include "constraints/load/load_week.hpp"
#include "instance/linear_model.hpp"

namespace horario::detail {

/// `name` sets the rows apart from all others.
void add_load_rows(const LoadWeek& week, const std::string& name, LinearModel& model);

}  // namespace horario::detail

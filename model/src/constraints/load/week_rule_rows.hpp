// A hard rule on short days or gaps, as linear rows.
#pragma once

#include <string>

#include "constraints/load/week_rules.hpp"
#include "instance/linear_model.hpp"

namespace horario::detail {

/// For one of the rule's weeks, in a sufficient model. `name` sets the rows apart from all others.
void add_week_rule_rows(const WeekRule& rule, Scope week, const std::string& name, LinearModel& model);

}  // namespace horario::detail

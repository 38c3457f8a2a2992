// The rows of a load rule on days or hours a week. Counting and programs both use them.
#pragma once

#include <map>
#include <string>

#include "constraints/load/load_rules.hpp"
#include "instance/linear_model.hpp"

namespace horario::detail {

void add_days_row(const LoadRule& rule, std::span<const Event> events, const std::string& name,
                  LinearModel& model);

/// The times of the events, by their minutes in a week.
[[nodiscard]] std::map<int, ValueSet> by_weekly_minutes(std::span<const Event> events,
                                                        const LinearModel& model);

/// The minutes of the week, in whole `unit`s.
void add_week_row(const LoadRule& rule, std::span<const Event> events, int unit, const std::string& name,
                  LinearModel& model);

}  // namespace horario::detail

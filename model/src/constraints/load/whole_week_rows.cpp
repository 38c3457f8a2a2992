#include "constraints/load/whole_week_rows.hpp"

#include "base/parts.hpp"
#include "constraints/load/day_rows.hpp"

namespace horario::detail {

void add_days_row(const LoadRule& rule, std::span<const Event> events, const std::string& name,
                  LinearModel& model) {
  LinearModel::Row row{rule.origin, name, {}, rule.amount};
  for (int day = 0; day < days_in_week; ++day)
    if (const DayRows rows(rule, events, day, model); !rows.empty())
      row.flags.push_back({"y_" + name + '_' + std::to_string(day + 1),
                           rows.any([](const DayRows::Interval&) { return true; })});
  if (std::ssize(row.flags) > rule.amount) model.rows.push_back(std::move(row));
}

std::map<int, ValueSet> by_weekly_minutes(std::span<const Event> events, const LinearModel& model) {
  const Times& times = model.instance.times;
  std::map<int, ValueSet> sets;
  for (const Event event : events)
    model.times_of(event).for_each([&](Time time) {
      sets.try_emplace(weekly_minutes(times.block(time)), times.size()).first->second.insert(time);
    });
  return sets;
}

void add_week_row(const LoadRule& rule, std::span<const Event> events, int unit, const std::string& name,
                  LinearModel& model) {
  LinearModel::Row row{rule.origin, name, {}, rule.amount / unit};
  for (const auto& [minutes, times] : by_weekly_minutes(events, model))
    for (const Event event : events)
      if (minutes >= unit) row.terms.push_back({event, times, minutes / unit});
  model.rows.push_back(std::move(row));
}

}  // namespace horario::detail

#include "write/tables/figure_cells.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <functional>
#include <numeric>

#include "base/describe.hpp"

namespace horario::detail {

std::string hours_and_minutes(int minutes) { return fmt::format("{}h{:02}", minutes / 60, minutes % 60); }

std::string lunchless_cell(double days) {
  return days > 0 && days < 0.01 ? "<0.01" : fmt::format("{:g}", std::round(days * 100) / 100);
}

long whole_percent(double share) { return std::lround(100 * share); }

std::string cost_cell(std::optional<double> cost) { return cost ? fmt::format("{:.2f}", *cost) : no_figure; }

FigureCells week_cells(const std::optional<WeekFigures>& week) {
  if (!week) return FigureCells(week_labels.size(), no_figure);
  return {hours_and_minutes(week->longest_run),
          lunchless_cell(week->days_without_lunch),
          fmt::format("{:.1f}", week->idle_hours),
          hours_and_minutes(week->longest_gap),
          fmt::format("{:.1f}", week->days),
          format_time(week->earliest_start),
          format_time(week->latest_end)};
}

bool is_shown_day(const SpreadFigures& spread, int day) { return day < 5 || spread.minutes_on[day] != 0; }

std::string share_cell(const SpreadFigures& spread, int day) {
  const std::int64_t total = std::reduce(spread.minutes_on.begin(), spread.minutes_on.end());
  return total == 0 ? no_figure : fmt::format("{}%", (200 * spread.minutes_on[day] + total) / (2 * total));
}

std::size_t electives_apart(const Quality& quality) {
  std::size_t pairs = 0;
  for (const CohortFigures& cohort : quality.cohorts) pairs += cohort.electives_apart;
  return pairs;
}

std::string worst_cohort(const Semester& semester, const Quality& quality) {
  const std::optional<Id> id = quality.all_cohorts.worst_off;
  return id ? cohort_label(semester.cohorts[*id]) : "";
}

std::string worst_professor(const Semester& semester, const Quality& quality) {
  const std::optional<Id> id = quality.all_professors.worst_off;
  return id ? semester.professors[*id] : "";
}

std::vector<FigureCells> total_rows(std::span<const Compared> timetables) {
  std::vector<FigureCells> rows;
  const auto add = [&](const std::string& label, const std::function<std::string(const Quality&)>& cell) {
    FigureCells& row = rows.emplace_back(1, label);
    for (const Compared& timetable : timetables) row.push_back(cell(timetable.quality));
  };
  const auto add_group = [&](std::string_view who, GroupFigures Quality::*group) {
    add(fmt::format("{} with a broken week", who),
        [&](const Quality& q) { return std::to_string((q.*group).broken); });
    for (std::size_t i = 0; i < week_labels.size(); ++i)
      add(std::string("  ") + week_labels[i],
          [&](const Quality& q) { return week_cells((q.*group).week)[i]; });
  };
  if (timetables.size() > 1) {
    FigureCells& row = rows.emplace_back(1, "Rank");
    for (const std::size_t place : ranks(timetables)) row.push_back(std::to_string(place));
  }
  add("Valid", [](const Quality& q) { return q.violations == 0 ? "yes" : "NO"; });
  add("Violations", [](const Quality& q) { return std::to_string(q.violations); });
  add("Sections no student can take", [](const Quality& q) { return std::to_string(q.untakeable); });
  if (!timetables.front().quality.cohorts.empty()) add_group("Cohorts", &Quality::all_cohorts);
  if (!timetables.front().quality.professors.empty()) add_group("Professors", &Quality::all_professors);
  if (timetables.front().quality.students.count != 0) {
    add("Students with a conflict",
        [](const Quality& q) { return std::to_string(q.students.with_conflict); });
    add("Student conflicts", [](const Quality& q) { return std::to_string(q.students.conflicts); });
  }
  if (std::ranges::any_of(timetables, [](const Compared& one) { return electives_apart(one.quality) != 0; }))
    add("Pairs of electives apart",
        [](const Quality& q) { return q.violations == 0 ? std::to_string(electives_apart(q)) : no_figure; });
  for (int day = 0; day < days_in_week; ++day) {
    if (std::ranges::any_of(timetables,
                            [&](const Compared& one) { return is_shown_day(one.quality.spread, day); }))
      add(fmt::format("Class hours on {}", day_name(day)),
          [&](const Quality& q) { return share_cell(q.spread, day); });
  }
  add("Most classes at once", [](const Quality& q) { return std::to_string(q.spread.most_at_once); });
  add("Cost", [](const Quality& q) { return cost_cell(q.cost); });
  add("Strain", [](const Quality& q) { return cost_cell(q.strain); });
  return rows;
}

}  // namespace horario::detail

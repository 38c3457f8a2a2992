#include "write/tables/figure_cells.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>
#include <numeric>

#include "base/describe.hpp"

namespace horario::detail {
namespace {

/// Each is whole, since a language may spell a day otherwise within a sentence.
Text class_hours_label(int day) {
  return std::array{tr("Class hours on Monday"),    tr("Class hours on Tuesday"),
                    tr("Class hours on Wednesday"), tr("Class hours on Thursday"),
                    tr("Class hours on Friday"),    tr("Class hours on Saturday"),
                    tr("Class hours on Sunday")}
      .at(day);
}

}  // namespace

std::string hours_and_minutes(int minutes) { return fmt::format("{}h{:02}", minutes / 60, minutes % 60); }

std::string lunchless_cell(double days) {
  return days > 0 && days < 0.01 ? "<0.01" : fmt::format("{:g}", std::round(days * 100) / 100);
}

long whole_percent(double share) { return std::lround(100 * share); }

std::string cost_cell(std::optional<double> cost) { return cost ? fmt::format("{:.2f}", *cost) : no_figure; }

Texts week_labels() {
  return {tr("longest run"),       tr("days a week without lunch"),
          tr("idle hours a week"), tr("longest gap"),
          tr("days on campus"),    tr("earliest start"),
          tr("latest end")};
}

FigureCells week_cells(const std::optional<WeekFigures>& week) {
  if (!week) return FigureCells(week_labels().size(), no_figure);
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

Text untakeable_text(std::size_t sections) {
  return tr_n("{} section that no student can take", "{} sections that no student can take", sections);
}

Text worst_cohort(const Semester& semester, const Quality& quality) {
  const std::optional<Id> id = quality.all_cohorts.worst_off;
  return id ? cohort_text(semester.cohorts[*id]) : Text();
}

Text worst_professor(const Semester& semester, const Quality& quality) {
  const std::optional<Id> id = quality.all_professors.worst_off;
  return id ? Text(semester.professors[*id]) : Text();
}

std::vector<FigureCells> total_rows(std::span<const Compared> timetables, const Language& language) {
  std::vector<FigureCells> rows;
  const auto add = [&](const Text& label, const std::function<std::string(const Quality&)>& cell) {
    FigureCells& row = rows.emplace_back(1, label.in(language));
    for (const Compared& timetable : timetables) row.push_back(cell(timetable.quality));
  };
  const auto add_group = [&](const Text& broken, GroupFigures Quality::*group) {
    add(broken, [&](const Quality& q) { return std::to_string((q.*group).broken); });
    const Texts labels = week_labels();
    for (std::size_t i = 0; i < labels.size(); ++i)
      add("  " + labels[i], [&](const Quality& q) { return week_cells((q.*group).week)[i]; });
  };
  if (timetables.size() > 1) {
    FigureCells& row = rows.emplace_back(1, tr("Rank").in(language));
    for (const std::size_t place : ranks(timetables)) row.push_back(std::to_string(place));
  }
  add(tr("Valid"), [&](const Quality& q) { return (q.violations == 0 ? tr("yes") : tr("NO")).in(language); });
  add(tr("Violations"), [](const Quality& q) { return std::to_string(q.violations); });
  add(tr("Sections no student can take"), [](const Quality& q) { return std::to_string(q.untakeable); });
  if (!timetables.front().quality.cohorts.empty())
    add_group(tr("Cohorts with a broken week"), &Quality::all_cohorts);
  if (!timetables.front().quality.professors.empty())
    add_group(tr("Professors with a broken week"), &Quality::all_professors);
  if (timetables.front().quality.students.count != 0) {
    add(tr("Students with a conflict"),
        [](const Quality& q) { return std::to_string(q.students.with_conflict); });
    add(tr("Student conflicts"), [](const Quality& q) { return std::to_string(q.students.conflicts); });
  }
  if (std::ranges::any_of(timetables, [](const Compared& one) { return electives_apart(one.quality) != 0; }))
    add(tr("Pairs of electives apart"),
        [](const Quality& q) { return q.violations == 0 ? std::to_string(electives_apart(q)) : no_figure; });
  for (int day = 0; day < days_in_week; ++day) {
    if (std::ranges::any_of(timetables,
                            [&](const Compared& one) { return is_shown_day(one.quality.spread, day); }))
      add(class_hours_label(day), [&](const Quality& q) { return share_cell(q.spread, day); });
  }
  add(tr("Most classes at once"), [](const Quality& q) { return std::to_string(q.spread.most_at_once); });
  add(tr("Cost"), [](const Quality& q) { return cost_cell(q.cost); });
  add(tr("Strain"), [](const Quality& q) { return cost_cell(q.strain); });
  return rows;
}

}  // namespace horario::detail

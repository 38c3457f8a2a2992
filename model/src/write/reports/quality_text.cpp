// Quality figures for people at a terminal: one timetable in brief, or several side by side.
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <horario/model/printable.hpp>
#include <horario/model/reports.hpp>
#include <horario/model/write.hpp>

#include "base/describe.hpp"
#include "base/strings.hpp"

namespace horario {
namespace detail {
namespace {

using Cells = std::vector<std::string>;

constexpr std::size_t page_width = 100;
constexpr const char* no_figure = "-";
constexpr std::array week_labels{"idle hours a week", "longest gap", "days on campus", "earliest start",
                                 "latest end"};

std::string hours_and_minutes(int minutes) { return fmt::format("{}h{:02}", minutes / 60, minutes % 60); }

std::string cost_cell(std::optional<double> cost) { return cost ? fmt::format("{:.2f}", *cost) : no_figure; }

/// In the order of `week_labels`.
Cells week_cells(const std::optional<WeekFigures>& week) {
  if (!week) return Cells(week_labels.size(), no_figure);
  return {fmt::format("{:.1f}", week->idle_hours), hours_and_minutes(week->longest_gap),
          fmt::format("{:.1f}", week->days), format_time(week->earliest_start),
          format_time(week->latest_end)};
}

/// The first column is set to the left, and the others to the right. A row of one cell spans them all.
std::string align_cells(const std::vector<Cells>& rows) {
  std::vector<std::size_t> widths(rows.front().size());
  for (const Cells& row : rows) {
    if (row.size() == 1) continue;
    for (std::size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], shown_width(row[i]));
  }
  std::string text;
  for (const Cells& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i) {
      const std::string padding(row.size() == 1 ? 0 : widths[i] - shown_width(row[i]), ' ');
      text += i == 0 ? row[i] + padding : "  " + padding + row[i];
    }
    text += '\n';
  }
  return text;
}

std::string column_tag(std::size_t index) { return fmt::format("#{}", index + 1); }

/// One timetable's totals, each with its label.
std::vector<std::pair<std::string, std::string>> total_cells(const Quality& quality, std::size_t rank) {
  std::vector<std::pair<std::string, std::string>> cells{
      {"Rank", std::to_string(rank)},
      {"Valid", quality.violations == 0 ? "yes" : "NO"},
      {"Violations", std::to_string(quality.violations)},
      {"Sections no student can take", std::to_string(quality.untakeable)},
      {"Cost", cost_cell(quality.cost)}};
  const auto add_group = [&](std::string_view who, const GroupFigures& group) {
    cells.emplace_back(fmt::format("{} with a broken week", who), std::to_string(group.broken));
    const Cells week = week_cells(group.week);
    for (std::size_t i = 0; i < week.size(); ++i)
      cells.emplace_back(std::string("  ") + week_labels[i], week[i]);
  };
  if (!quality.cohorts.empty()) add_group("Cohorts", quality.all_cohorts);
  if (!quality.professors.empty()) add_group("Professors", quality.all_professors);
  return cells;
}

/// A column for each timetable, in as many tables as the page's width calls for.
std::string totals_text(std::span<const Compared> timetables) {
  constexpr std::size_t most_columns = (page_width - 30) / 11;
  const auto places = ranks(timetables);
  std::string text;
  for (std::size_t first = 0; first < timetables.size(); first += most_columns) {
    std::vector<Cells> rows{{"In total"}};
    for (std::size_t i = first; i < std::min(first + most_columns, timetables.size()); ++i) {
      rows[0].push_back(fmt::format("{:>8}", column_tag(i)));
      std::size_t row = 1;
      for (const auto& [label, cell] : total_cells(timetables[i].quality, places[i])) {
        if (i == first) rows.push_back({label});
        rows[row++].push_back(cell);
      }
    }
    text += '\n' + align_cells(rows);
  }
  return text;
}

/// A row for each of `names` in each timetable. `figures_of` takes a Quality and a position in `names`.
template <class FiguresOf>
std::string members_text(const char* title, const Cells& names, std::span<const Compared> timetables,
                         FiguresOf figures_of) {
  constexpr std::size_t widest_name = 24;
  if (names.empty()) return {};
  std::vector<Cells> rows{
      {title, "", "violations", "untakeable", "idle h", "max gap", "days", "start", "end", "cost"}};
  for (std::size_t member = 0; member < names.size(); ++member) {
    // A long name takes a line of its own, so that it is neither cut nor widens the table.
    const bool fits = shown_width(names[member]) <= widest_name;
    if (!fits) rows.push_back({names[member]});
    for (std::size_t i = 0; i < timetables.size(); ++i) {
      const Figures& figures = figures_of(timetables[i].quality, member);
      Cells row{i == 0 && fits ? names[member] : "", column_tag(i), std::to_string(figures.violations),
                std::to_string(figures.untakeable)};
      for (auto& cell : week_cells(figures.week)) row.push_back(std::move(cell));
      row.push_back(cost_cell(figures.cost));
      rows.push_back(std::move(row));
    }
  }
  return '\n' + align_cells(rows);
}

std::string group_summary(const char* who, const char* noun, const GroupFigures& group) {
  if (group.broken != 0)
    return fmt::format("{}: no figures, because of {} with a broken week.\n", who,
                       plural(group.broken, noun));
  if (!group.week) return {};
  const WeekFigures& week = *group.week;
  return fmt::format(
      "{}: {:.1f} idle hours and {:.1f} days a week on average; longest gap {}; from {} to {}.\n", who,
      week.idle_hours, week.days, hours_and_minutes(week.longest_gap), format_time(week.earliest_start),
      format_time(week.latest_end));
}

}  // namespace
}  // namespace detail

std::string quality_to_text(const Quality& quality) {
  using detail::plural;
  std::string text;
  if (quality.untakeable != 0)
    text += fmt::format("{} that no student can take.\n", plural(quality.untakeable, "section"));
  const std::string groups = detail::group_summary("Students", "cohort", quality.all_cohorts) +
                             detail::group_summary("Professors", "professor", quality.all_professors);
  if (groups.empty() || quality.unscheduled == 0) return text + groups;
  return text + groups +
         fmt::format("These figures leave out {}.\n", plural(quality.unscheduled, "unscheduled section"));
}

std::string comparison_to_text(const Semester& semester, std::span<const Compared> timetables) {
  std::string text;
  bool all_valid = true;
  for (std::size_t i = 0; i < timetables.size(); ++i) {
    text += fmt::format("{}  {}\n", detail::column_tag(i), printable(timetables[i].name));
    all_valid = all_valid && timetables[i].quality.violations == 0;
  }
  text += detail::totals_text(timetables);
  if (!all_valid) {
    text +=
        "\nAn invalid timetable has no cost and ranks after every valid one; horario check says why.\n"
        "A week with a clash or a missing section would look short: it has no figures, nor has its total.\n";
  }
  detail::Cells cohorts;
  detail::Cells professors;
  for (const Cohort& cohort : semester.cohorts) cohorts.push_back(printable(detail::cohort_label(cohort)));
  for (const std::string& name : semester.professors) professors.push_back(printable(name));
  text +=
      detail::members_text("Cohort", cohorts, timetables,
                           [](const Quality& q, std::size_t i) -> const Figures& { return q.cohorts[i]; });
  return text + detail::members_text(
                    "Professor", professors, timetables,
                    [](const Quality& q, std::size_t i) -> const Figures& { return q.professors[i]; });
}

}  // namespace horario

// Quality figures for people at a terminal: one timetable in brief, or several side by side.
#include <fmt/core.h>

#include <algorithm>
#include <horario/model/printable.hpp>
#include <horario/model/reports.hpp>
#include <horario/model/write.hpp>

#include "base/describe.hpp"
#include "base/strings.hpp"
#include "write/tables/figure_cells.hpp"

namespace horario {
namespace detail {
namespace {

using Cells = FigureCells;

constexpr std::size_t page_width = 100;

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

/// `text` and the clauses as one sentence. A clause that would pass the page's width starts an indented line.
std::string wrapped_sentence(std::string text, const Cells& clauses) {
  std::size_t line = 0;
  for (const std::string& clause : clauses) {
    if (shown_width(std::string_view(text).substr(line)) + shown_width(clause) + 3 <= page_width) {
      text += "; " + clause;
    } else {
      line = text.size() + 2;
      text += ";\n  " + clause;
    }
  }
  return text + ".\n";
}

/// A column for each timetable, in as many tables as the page's width calls for.
std::string totals_text(std::span<const Compared> timetables) {
  constexpr std::size_t most_columns = (page_width - 30) / 11;
  if (timetables.empty()) return {};
  const auto totals = total_rows(timetables);
  std::string text;
  for (std::size_t first = 0; first < timetables.size(); first += most_columns) {
    std::vector<Cells> rows{{"In total"}};
    for (const Cells& total : totals) rows.push_back({total.front()});
    for (std::size_t i = first; i < std::min(first + most_columns, timetables.size()); ++i) {
      rows[0].push_back(fmt::format("{:>8}", column_tag(i)));
      for (std::size_t row = 0; row < totals.size(); ++row) rows[row + 1].push_back(totals[row][i + 1]);
    }
    text += '\n' + align_cells(rows);
  }
  const Style style = timetables.front().quality.style;
  return text + fmt::format("\nThe {} style ranks by {}; lower is better.\n", style_name(style),
                            style == Style::balanced ? "cost plus strain" : "cost alone");
}

std::string worst_off_text(const Semester& semester, std::span<const Compared> timetables) {
  std::string text;
  for (std::size_t i = 0; i < timetables.size(); ++i) {
    Cells names{printable(worst_cohort(semester, timetables[i].quality)),
                printable(worst_professor(semester, timetables[i].quality))};
    std::erase(names, "");
    if (names.empty()) continue;
    text += wrapped_sentence(fmt::format("Worst off in {}: {}", column_tag(i), names.front()),
                             {names.begin() + 1, names.end()});
  }
  return text;
}

std::string faults_text(const Figures& figures) {
  std::string violations = plural(figures.violations, "violation");
  if (figures.untakeable == 0) return violations;
  return fmt::format("{}, {} that no student can take", violations, plural(figures.untakeable, "section"));
}

/// A row for each of `names` in each timetable. `figures_of` takes a Quality and a position in `names`.
template <class FiguresOf>
std::string members_text(const char* title, const Cells& names, std::span<const Compared> timetables,
                         FiguresOf figures_of) {
  constexpr std::size_t widest_name = 20;
  if (names.empty()) return {};
  std::vector<Cells> rows{
      {title, "", "run", "no lunch", "idle h", "gap", "days", "start", "end", "cost", "strain"}};
  for (std::size_t member = 0; member < names.size(); ++member) {
    // A long name takes a line of its own, so that it is neither cut nor widens the table.
    const bool fits = shown_width(names[member]) <= widest_name;
    if (!fits) rows.push_back({names[member]});
    for (std::size_t i = 0; i < timetables.size(); ++i) {
      const Figures& figures = figures_of(timetables[i].quality, member);
      Cells row{i == 0 && fits ? names[member] : "", column_tag(i)};
      for (auto& cell : week_cells(figures.week)) row.push_back(std::move(cell));
      row.push_back(cost_cell(figures.cost));
      row.push_back(cost_cell(figures.strain));
      rows.push_back(std::move(row));
      if (figures.violations + figures.untakeable != 0)
        rows.push_back({fmt::format("  in {}: {}", column_tag(i), faults_text(figures))});
    }
  }
  return '\n' + align_cells(rows);
}

std::string group_summary(const char* who, const char* noun, const GroupFigures& group,
                          const std::string& worst) {
  if (group.broken != 0)
    return fmt::format("{}: no figures, because of {} with a broken week.\n", who,
                       plural(group.broken, noun));
  if (!group.week) return {};
  const WeekFigures& week = *group.week;
  const std::string lunchless = lunchless_cell(week.days_without_lunch);
  Cells clauses{week.days_without_lunch == 0 ? "no day without lunch"
                                             : fmt::format("{} day{} a week without lunch on average",
                                                           lunchless, lunchless == "1" ? "" : "s")};
  if (!worst.empty()) clauses.push_back("worst off: " + printable(worst));
  return wrapped_sentence(
             fmt::format("{}: {:.1f} idle hours and {:.1f} days a week on average", who, week.idle_hours,
                         week.days),
             {"longest gap " + hours_and_minutes(week.longest_gap),
              fmt::format("from {} to {}", format_time(week.earliest_start), format_time(week.latest_end))}) +
         wrapped_sentence("  Longest run " + hours_and_minutes(week.longest_run), clauses);
}

std::string spread_summary(const SpreadFigures& spread) {
  if (spread.most_at_once == 0) return {};
  std::string shares;
  for (int day = 0; day < days_in_week; ++day) {
    if (is_shown_day(spread, day))
      shares +=
          fmt::format("{} {} {}", day == 0 ? "" : ",", day_name(day).substr(0, 3), share_cell(spread, day));
  }
  const auto most = static_cast<std::size_t>(spread.most_at_once);
  return wrapped_sentence("Class hours:" + shares,
                          {fmt::format("at most {} at once", plural(most, "class", "classes"))});
}

std::string choices_summary(const Quality& quality) {
  std::string text;
  const StudentFigures& students = quality.students;
  const std::string all = plural(static_cast<std::size_t>(students.count), "student");
  if (students.count != 0 && students.conflicts == 0)
    text = fmt::format("Enrolments: no conflict among {}.\n", all);
  if (students.conflicts != 0)
    text = fmt::format("Enrolments: {} of {} with a conflict, {} in all.\n", students.with_conflict, all,
                       plural(static_cast<std::size_t>(students.conflicts), "conflict"));
  if (const std::size_t apart = electives_apart(quality); apart != 0)
    text += fmt::format("Electives: {} that no student could take together.\n", plural(apart, "pair"));
  return text;
}

std::string summary_text(const Quality& quality, const std::string& cohort, const std::string& professor) {
  std::string text;
  if (quality.untakeable != 0)
    text += fmt::format("{} that no student can take.\n", plural(quality.untakeable, "section"));
  const std::string figures = group_summary("Students", "cohort", quality.all_cohorts, cohort) +
                              group_summary("Professors", "professor", quality.all_professors, professor) +
                              choices_summary(quality) + spread_summary(quality.spread);
  if (figures.empty() || quality.unscheduled == 0) return text + figures;
  return text + figures +
         fmt::format("These figures leave out {}.\n", plural(quality.unscheduled, "unscheduled section"));
}

}  // namespace
}  // namespace detail

std::string quality_to_text(const Quality& quality, [[maybe_unused]] const Language& language) {
  return detail::summary_text(quality, "", "");
}

std::string summary_to_text(const Semester& semester, const Quality& quality,
                            [[maybe_unused]] const Language& language) {
  return detail::summary_text(quality, detail::worst_cohort(semester, quality),
                              detail::worst_professor(semester, quality));
}

std::string comparison_to_text(const Semester& semester, std::span<const Compared> timetables,
                               [[maybe_unused]] const Language& language) {
  std::string text;
  bool all_valid = true;
  for (std::size_t i = 0; i < timetables.size(); ++i) {
    text += fmt::format("{}  {}\n", detail::column_tag(i), printable(timetables[i].name));
    all_valid = all_valid && timetables[i].quality.violations == 0;
  }
  text += detail::totals_text(timetables) + detail::worst_off_text(semester, timetables);
  if (!all_valid) {
    text +=
        "\nAn invalid timetable has no cost or strain and ranks last; horario check says why.\n"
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

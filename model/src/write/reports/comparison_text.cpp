// What `horario compare` prints: the quality figures of several timetables, side by side.
#include <fmt/core.h>

#include <algorithm>
#include <horario/model/reports.hpp>

#include "base/describe.hpp"
#include "write/reports/sentence.hpp"
#include "write/tables/figure_cells.hpp"

namespace horario {
namespace detail {
namespace {

using Cells = FigureCells;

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

/// A column for each timetable, in as many tables as the width calls for.
std::string totals_text(std::span<const Compared> timetables, const Language& language) {
  constexpr std::size_t column_width = 11;
  if (timetables.empty()) return {};
  const auto totals = total_rows(timetables, language);
  std::size_t labels_width = 30;
  for (const Cells& total : totals)
    labels_width = std::clamp(shown_width(total.front()), labels_width, figures_width - column_width);
  const std::size_t most_columns = (figures_width - labels_width) / column_width;
  std::string text;
  for (std::size_t first = 0; first < timetables.size(); first += most_columns) {
    std::vector<Cells> rows{{tr("In total").in(language)}};
    for (const Cells& total : totals) rows.push_back({total.front()});
    for (std::size_t i = first; i < std::min(first + most_columns, timetables.size()); ++i) {
      rows[0].push_back(fmt::format("{:>8}", column_tag(i)));
      for (std::size_t row = 0; row < totals.size(); ++row) rows[row + 1].push_back(totals[row][i + 1]);
    }
    text += '\n' + align_cells(rows);
  }
  return text + '\n' +
         line_of(timetables.front().quality.style == Style::balanced
                     ? tr("The balanced style ranks by cost plus strain; lower is better.")
                     : tr("The compact style ranks by cost alone; lower is better."),
                 language);
}

std::string worst_off_text(const Semester& semester, std::span<const Compared> timetables,
                           const Language& language) {
  std::string text;
  for (std::size_t i = 0; i < timetables.size(); ++i) {
    Texts names{worst_cohort(semester, timetables[i].quality),
                worst_professor(semester, timetables[i].quality)};
    std::erase_if(names, [](const Text& name) { return name.empty(); });
    if (names.empty()) continue;
    names.front() = tr("Worst off in {}: {}", column_tag(i), names.front());
    text += wrapped_sentence(names, language);
  }
  return text;
}

Text faults_text(const Figures& figures) {
  Text violations = tr_n("{} violation", "{} violations", figures.violations);
  return figures.untakeable == 0 ? violations : violations + ", " + untakeable_text(figures.untakeable);
}

/// Of the name, the timetable, `week_cells`, the cost and the strain.
Cells member_headings(const Text& title, const Language& language) {
  Cells headings;
  for (const Text& heading :
       {title, Text(),
        // Translators: The longest run of classes. This and the next few head narrow columns.
        tr_for("heading", "run"), tr_for("heading", "no lunch"),
        // Translators: Idle hours.
        tr_for("heading", "idle h"), tr_for("heading", "gap"), tr_for("heading", "days"),
        tr_for("heading", "start"), tr_for("heading", "end"), tr_for("heading", "cost"),
        tr_for("heading", "strain")})
    headings.push_back(heading.in(language));
  return headings;
}

/// A row for each of `names` in each timetable. `members` are their figures.
template <class Members>
std::string members_text(const Text& title, const Texts& names, std::span<const Compared> timetables,
                         Members Quality::*members, const Language& language) {
  constexpr std::size_t widest_name = 20;
  if (names.empty()) return {};
  std::vector<Cells> rows{member_headings(title, language)};
  for (std::size_t member = 0; member < names.size(); ++member) {
    const std::string name = printable(names[member].in(language));
    // A long name takes a line of its own, so that it is neither cut nor widens the table.
    const bool fits = shown_width(name) <= widest_name;
    if (!fits) rows.push_back({name});
    for (std::size_t i = 0; i < timetables.size(); ++i) {
      const Figures& figures = (timetables[i].quality.*members)[member];
      Cells row{i == 0 && fits ? name : "", column_tag(i)};
      for (auto& cell : week_cells(figures.week)) row.push_back(std::move(cell));
      row.push_back(cost_cell(figures.cost));
      row.push_back(cost_cell(figures.strain));
      rows.push_back(std::move(row));
      if (figures.violations + figures.untakeable != 0)
        rows.push_back(
            {"  " + tr_for("a timetable, and its faults", "in {}: {}", column_tag(i), faults_text(figures))
                        .in(language)});
    }
  }
  return '\n' + align_cells(rows);
}

std::string comparison_text(const Semester& semester, std::span<const Compared> timetables,
                            const Language& language) {
  std::string text;
  bool all_valid = true;
  for (std::size_t i = 0; i < timetables.size(); ++i) {
    text += fmt::format("{}  {}\n", column_tag(i), printable(timetables[i].name));
    all_valid = all_valid && timetables[i].quality.violations == 0;
  }
  text += totals_text(timetables, language) + worst_off_text(semester, timetables, language);
  if (!all_valid) {
    text +=
        '\n' +
        lines_of({tr("An invalid timetable has no cost or strain and ranks last; horario check says why."),
                  tr("A week with a clash or a missing section would look short: it has no figures, nor has "
                     "its total.")},
                 language);
  }
  Texts cohorts;
  for (const Cohort& cohort : semester.cohorts) cohorts.push_back(cohort_text(cohort));
  return text + members_text(tr("Cohort"), cohorts, timetables, &Quality::cohorts, language) +
         members_text(tr("Professor"), verbatim(semester.professors), timetables, &Quality::professors,
                      language);
}

}  // namespace
}  // namespace detail

std::string comparison_to_text(const Semester& semester, std::span<const Compared> timetables,
                               const Language& language) {
  return detail::comparison_text(semester, timetables, language);
}

}  // namespace horario

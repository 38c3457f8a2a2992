// The quality figures of one timetable, in the few lines with which `check` and `solve` end.
#include <horario/model/reports.hpp>

#include "base/describe.hpp"
#include "write/reports/sentence.hpp"
#include "write/tables/figure_cells.hpp"

namespace horario {
namespace detail {
namespace {

Text lunch_clause(double days_without) {
  if (days_without == 0) return tr("no day without lunch");
  const std::string days = lunchless_cell(days_without);
  // Translators: The number may be a fraction.
  return days == "1" ? tr("1 day a week without lunch on average")
                     : tr("{} days a week without lunch on average", days);
}

/// `broken` counts those of the group whose week is broken.
std::string group_summary(const Text& who, const Text& broken, const GroupFigures& group, const Text& worst,
                          const Language& language) {
  if (group.broken != 0)
    return line_of(tr("{}: no figures, because of {} with a broken week.", who, broken), language);
  if (!group.week) return {};
  const WeekFigures& week = *group.week;
  const Texts days{
      tr("{}: {} idle hours and {} days a week on average", who, with_decimals(week.idle_hours, 1),
         with_decimals(week.days, 1)),
      tr("longest gap {}", hours_and_minutes(week.longest_gap)),
      tr_for("hours", "from {} to {}", format_time(week.earliest_start), format_time(week.latest_end))};
  Texts strain{"  " + tr("Longest run {}", hours_and_minutes(week.longest_run)),
               lunch_clause(week.days_without_lunch)};
  if (!worst.empty()) strain.push_back(tr("worst off: {}", worst));
  return wrapped_sentence(days, language) + wrapped_sentence(strain, language);
}

std::string spread_summary(const SpreadFigures& spread, const Language& language) {
  if (spread.most_at_once == 0) return {};
  Texts shares;
  for (int day = 0; day < days_in_week; ++day) {
    if (is_shown_day(spread, day))
      shares.push_back(combine("{} {}", days_text(static_cast<Days>(1U << day)), share_cell(spread, day)));
  }
  return wrapped_sentence(
      {tr("Class hours: {}", joined(shares, ", ")),
       tr_n("at most {} class at once", "at most {} classes at once", spread.most_at_once)},
      language);
}

Texts choices_summary(const Quality& quality) {
  Texts lines;
  const StudentFigures& students = quality.students;
  const Text all = n_students(static_cast<std::size_t>(students.count));
  if (students.conflicts != 0) {
    lines.push_back(tr_n("Enrolments: {1} of {2} with a conflict, {0} conflict in all.",
                         "Enrolments: {1} of {2} with a conflict, {0} conflicts in all.", students.conflicts,
                         students.with_conflict, all));
  } else if (students.count != 0) {
    lines.push_back(tr("Enrolments: no conflict among {}.", all));
  }
  if (const std::size_t apart = electives_apart(quality); apart != 0)
    lines.push_back(tr_n("Electives: {} pair that no student could take together.",
                         "Electives: {} pairs that no student could take together.", apart));
  return lines;
}

/// `cohort` and `professor` name those who are worst off, or are empty.
std::string summary_text(const Quality& quality, const Text& cohort, const Text& professor,
                         const Language& language) {
  const std::string untakeable =
      quality.untakeable == 0 ? "" : line_of(untakeable_text(quality.untakeable) + ".", language);
  const GroupFigures& cohorts = quality.all_cohorts;
  const GroupFigures& professors = quality.all_professors;
  const std::string figures =
      group_summary(tr("Students"), tr_n("{} cohort", "{} cohorts", cohorts.broken), cohorts, cohort,
                    language) +
      group_summary(tr("Professors"), tr_n("{} professor", "{} professors", professors.broken), professors,
                    professor, language) +
      lines_of(choices_summary(quality), language) + spread_summary(quality.spread, language);
  if (figures.empty() || quality.unscheduled == 0) return untakeable + figures;
  return untakeable + figures +
         line_of(tr_n("These figures leave out {} unscheduled section.",
                      "These figures leave out {} unscheduled sections.", quality.unscheduled),
                 language);
}

}  // namespace
}  // namespace detail

std::string quality_to_text(const Quality& quality, const Language& language) {
  return detail::summary_text(quality, {}, {}, language);
}

std::string summary_to_text(const Semester& semester, const Quality& quality, const Language& language) {
  return detail::summary_text(quality, detail::worst_cohort(semester, quality),
                              detail::worst_professor(semester, quality), language);
}

}  // namespace horario

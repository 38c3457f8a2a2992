// What is wrong with a timetable or left out of it, and the verdict, in words.
#include <algorithm>
#include <horario/model/reports.hpp>

#include "base/describe.hpp"
#include "base/flat_map.hpp"
#include "write/reports/lines.hpp"
#include "write/reports/reading.hpp"
#include "write/reports/violation_order.hpp"

namespace horario {
namespace detail {
namespace {

Text validity_of(const Report& report) {
  if (!report.valid()) return tr_n("Not valid: {} violation.", "Not valid: {} violations.", report.count());
  if (!report.cost) return tr("Valid.");
  const std::string cost = with_decimals(*report.cost, 2);
  return report.strain
             ? tr("Valid, with a cost of {} and a strain of {}.", cost, with_decimals(*report.strain, 2))
             : tr("Valid, with a cost of {}.", cost);
}

Text verdict_of(const Report& report) {
  const auto& read = report.coverage;
  if (report.valid() && read && read->timed == 0)
    return tr("No section has a time, so there is nothing to check.");
  if (!read || read->timed == 0 || (read->professors != 0 && read->rooms != 0)) return validity_of(report);
  return validity_of(report) + " " +
         (read->professors != 0 ? tr("Rooms were not checked: none was read.")
          : read->rooms != 0    ? tr("Professors were not checked: none was read.")
                                : tr("Professors and rooms were not checked: none was read."));
}

/// A line starts with the violation's kind, which is the same in every language.
Texts lines_of_report(const Semester& semester, const Report& report) {
  constexpr std::size_t most_of_a_kind = 200;
  constexpr std::size_t most_unscheduled = 20;
  const auto the_rest = [](std::size_t count, std::size_t shown) {
    return tr("and {} more, {} in all", count - shown, count);
  };
  Texts lines;
  FlatMap<std::string_view, std::size_t> shown;
  for (const auto& violation : in_reading_order(report.violations)) {
    if (++shown[violation.kind] <= most_of_a_kind)
      lines.push_back(combine("{}: {}", violation.kind, as_text(violation.message, violation.wording)));
  }
  for (const auto& [kind, count] : counts_by_kind(report))
    if (count > most_of_a_kind) lines.push_back(combine("{}: {}", kind, the_rest(count, most_of_a_kind)));
  const std::size_t unscheduled = report.unscheduled.size();
  for (const Id id : std::span(report.unscheduled).first(std::min(unscheduled, most_unscheduled)))
    lines.push_back(tr("unscheduled: {}", section_label(semester, id)));
  if (unscheduled > most_unscheduled)
    lines.push_back(tr("unscheduled: {}", the_rest(unscheduled, most_unscheduled)));
  lines.push_back(verdict_of(report));
  return lines;
}

Texts lines_of_unplaced(const Semester& semester, const Answer& answer) {
  Texts lines;
  for (const auto& [id, reason, wording] : answer.unplaced)
    lines.push_back(tr("Left out: {}. {}", section_label(semester, id), as_text(reason, wording)));
  // The violations of sections with no time come first, and the rest are about seats.
  const std::span violations(answer.report.violations);
  for (const Violation& violation : violations.subspan(std::min(answer.unplaced.size(), violations.size())))
    lines.push_back(as_text(violation.message, violation.wording) + ".");
  const std::size_t all = answer.report.coverage.value_or(Coverage{}).sections;
  Text count = tr("Partial timetable: {} of {} placed", all - answer.unplaced.size(), n_sections(all));
  if (!answer.unplaced.empty() && !answer.timetable.locked.empty()) count = tr("{} around the locks", count);
  lines.push_back(answer.unplaced.empty() ? std::move(count) + "."
                  : answer.most_placed
                      ? tr("{}, proved to be the most possible.", std::move(count))
                      : tr("{}, the most found; that no more can be is not proved.", std::move(count)));
  return lines;
}

}  // namespace
}  // namespace detail

std::string unplaced_to_text(const Semester& semester, const Answer& answer, const Language& language) {
  return detail::lines_of(detail::lines_of_unplaced(semester, answer), language);
}

std::string report_to_text(const Semester& semester, const Report& report, const Language& language) {
  const std::string text = detail::lines_of(detail::lines_of_report(semester, report), language);
  return report.coverage
             ? text + detail::lines_of(detail::reading_lines(semester, *report.coverage), language)
             : text;
}

}  // namespace horario

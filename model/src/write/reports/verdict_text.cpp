// What is wrong with a timetable or left out of it, and the verdict, in words.
#include <fmt/core.h>

#include <algorithm>
#include <horario/model/printable.hpp>
#include <horario/model/reports.hpp>

#include "base/describe.hpp"
#include "base/flat_map.hpp"
#include "write/reports/reading.hpp"
#include "write/reports/violation_order.hpp"

namespace horario {
namespace {

std::string verdict_of(const Report& report) {
  const auto& read = report.coverage;
  if (report.valid() && read && read->timed == 0)
    return "No section has a time, so there is nothing to check.";
  std::string verdict =
      report.valid() ? "Valid" : "Not valid: " + detail::plural(report.count(), "violation");
  if (report.cost) verdict += fmt::format(", with a cost of {:.2f}", *report.cost);
  if (report.cost && report.strain) verdict += fmt::format(" and a strain of {:.2f}", *report.strain);
  if (!read || read->timed == 0 || (read->professors != 0 && read->rooms != 0)) return verdict + '.';
  return fmt::format("{}. {} were not checked: none was read.", verdict,
                     read->professors != 0 ? "Rooms"
                     : read->rooms != 0    ? "Professors"
                                           : "Professors and rooms");
}

}  // namespace

std::string unplaced_to_text(const Semester& semester, const Answer& answer,
                             [[maybe_unused]] const Language& language) {
  std::string text;
  for (const auto& [id, reason, wording] : answer.unplaced)
    text += printable(fmt::format("Left out: {}. {}", detail::section_label(semester, id), reason)) + '\n';
  // The sections with no time come first, and the rest are about seats.
  const auto untimed = std::ranges::count_if(answer.timetable.placements,
                                             [](const Placement& place) { return place.block.empty(); });
  for (const Violation& violation :
       std::span(answer.report.violations).subspan(static_cast<std::size_t>(untimed)))
    text += printable(violation.message) + ".\n";
  const std::size_t all = answer.report.coverage.value_or(Coverage{}).sections;
  return text + fmt::format("Partial timetable: {} of {} placed{}.\n", all - answer.unplaced.size(),
                            detail::plural(all, "section"),
                            answer.unplaced.empty() ? ""
                            : answer.most_placed    ? ", proved to be the most possible"
                                                    : ", the most found; that no more can be is not proved");
}

std::string report_to_text(const Semester& semester, const Report& report,
                           [[maybe_unused]] const Language& language) {
  constexpr std::size_t most_of_a_kind = 200;
  constexpr std::size_t most_unscheduled = 20;
  std::string text;
  detail::FlatMap<std::string_view, std::size_t> shown;
  for (const auto& violation : detail::in_reading_order(report.violations)) {
    if (++shown[violation.kind] <= most_of_a_kind)
      text += fmt::format("{}: {}\n", violation.kind, printable(violation.message));
  }
  for (const auto& [kind, count] : detail::counts_by_kind(report))
    if (count > most_of_a_kind)
      text += fmt::format("{}: and {} more, {} in all\n", kind, count - most_of_a_kind, count);
  for (const Id id :
       std::span(report.unscheduled).first(std::min(report.unscheduled.size(), most_unscheduled))) {
    text += fmt::format("unscheduled: {}\n", printable(detail::section_label(semester, id)));
  }
  if (report.unscheduled.size() > most_unscheduled)
    text += fmt::format("unscheduled: and {} more, {} in all\n", report.unscheduled.size() - most_unscheduled,
                        report.unscheduled.size());
  return text + verdict_of(report) + '\n' +
         (report.coverage ? detail::reading_text(semester, *report.coverage) : "");
}

}  // namespace horario

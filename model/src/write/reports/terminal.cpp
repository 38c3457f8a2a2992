// Text for people at a terminal.
#include <fmt/core.h>

#include <algorithm>
#include <horario/model/printable.hpp>
#include <horario/model/reports.hpp>
#include <horario/model/write.hpp>

#include "base/describe.hpp"
#include "base/strings.hpp"
#include "write/tables/timetable_table.hpp"

namespace horario {

using detail::shown_width;

std::string to_text(const Semester& semester, const Timetable& timetable) {
  // One long note must not pad every other row.
  constexpr std::size_t widest_column = 60;
  const auto table = detail::timetable_table(semester, timetable);
  std::vector<std::size_t> widths(table.width(0));
  for (std::size_t row = 0; row < table.rows(); ++row) {
    for (std::size_t column = 0; column < widths.size(); ++column) {
      widths[column] =
          std::clamp(shown_width(printable(table.at(row, column))), widths[column], widest_column);
    }
  }
  std::string text;
  for (std::size_t row = 0; row < table.rows(); ++row) {
    for (std::size_t column = 0; column < widths.size(); ++column) {
      const auto cell = printable(table.at(row, column));
      text += cell;
      text.append(widths[column] - std::min(widths[column], shown_width(cell)) + 2, ' ');
    }
    text.erase(text.find_last_not_of(' ') + 1);
    text += '\n';
  }
  return text;
}

std::string report_to_text(const Semester& semester, const Report& report) {
  std::string text;
  for (const auto& violation : report.violations) {
    text += fmt::format("{}: {}\n", violation.kind, printable(violation.message));
  }
  for (const Id id : report.unscheduled) {
    text += fmt::format("unscheduled: {}\n", printable(detail::section_label(semester, id)));
  }
  const std::size_t count = report.violations.size();
  if (count != 0) return text + fmt::format("Not valid: {}.\n", detail::plural(count, "violation"));
  if (!report.cost) return text + "Valid.\n";
  const auto strain = report.strain ? fmt::format(" and a strain of {:.2f}", *report.strain) : "";
  return text + fmt::format("Valid, with a cost of {:.2f}{}.\n", *report.cost, strain);
}

}  // namespace horario

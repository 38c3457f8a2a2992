// What the commands print about the competition, for people.
#include <fmt/core.h>

#include <horario/model/printable.hpp>
#include <horario/model/reports.hpp>

#include "base/describe.hpp"
#include "base/itc_spelling.hpp"
#include "write/itc/solution.hpp"

namespace horario::competition {
namespace {

/// In the file's own bit strings and slots.
std::string time_and_room(const detail::itc::Problem& problem, const detail::itc::Assignment& one) {
  using detail::itc::bit_text;
  if (one.span == nullptr) return "none of its times";
  return fmt::format(
      "days {}, start {}, weeks {}{}", bit_text(one.span->days, problem.days), one.span->start,
      bit_text(one.span->weeks, problem.weeks),
      one.room == detail::itc::none ? "" : " in room " + printable(problem.rooms[one.room].id));
}

}  // namespace

std::string parts_to_text(const Report& report) {
  return fmt::format("Before their weights: time {}, room {}, distribution {}, student conflicts {}.",
                     report.time, report.room, report.distribution, report.student_conflicts);
}

std::string report_to_text(const Report& report) {
  std::string text;
  for (const Violation& violation : report.violations) text += printable(violation.message) + '\n';
  const std::size_t count = report.violations.size();
  text += report.cost ? fmt::format("Valid, with a cost of {}.\n", *report.cost)
                      : fmt::format("Not valid: {} violation{}.\n", count, count == 1 ? "" : "s");
  return text + parts_to_text(report) + '\n';
}

std::string moves_to_text(const Problem& problem, const Solution& from, const Answer& answer) {
  if (answer.moved.empty()) return "No class moved.\n";
  const auto& data = *problem.data;
  const auto old = assignments(data, *from.data);
  const auto now = assignments(data, *answer.solution.data);
  std::string text;
  for (const Id id : answer.moved) {
    text += fmt::format("Moved: class {}, from {} to {}.\n", printable(data.classes[id].id),
                        time_and_room(data, old[id]), time_and_room(data, now[id]));
  }
  return text + fmt::format("{} moved, {}.\n", detail::plural(answer.moved.size(), "class", "classes"),
                            answer.fewest_moves ? "proved to be the fewest possible"
                                                : "the fewest found; that fewer cannot do is not proved");
}

}  // namespace horario::competition

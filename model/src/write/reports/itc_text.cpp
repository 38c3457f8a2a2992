// What the commands print about the competitions, for people.
#include <fmt/core.h>

#include <horario/model/printable.hpp>
#include <horario/model/reports.hpp>

#include "base/describe.hpp"
#include "base/itc_spelling.hpp"
#include "write/itc/solution.hpp"
#include "write/reports/violation_order.hpp"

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

std::string time_and_room(const detail::ctt::Problem& problem, const detail::ctt::Lecture& one) {
  if (one.time == detail::ctt::none) return "no period";
  return problem.time_text(one.time).english() + " in room " + printable(problem.rooms[one.room].id);
}

std::string class_label(const detail::itc::Problem& problem, Id id) {
  return "class " + problem.classes[id].id;
}
std::string class_label(const detail::ctt::Problem& problem, Id id) {
  return "a lecture of " + problem.courses[problem.course_of[id]].id;
}

}  // namespace

std::string classes_to_text(const Problem& problem, std::size_t count,
                            [[maybe_unused]] const Language& language) {
  return problem.curriculum ? detail::plural(count, "lecture") : detail::plural(count, "class", "classes");
}

std::string parts_to_text(const Report& report, [[maybe_unused]] const Language& language) {
  if (const auto& parts = report.curriculum)
    return fmt::format(
        "Before their weights: extra students {}, missing days {}, isolated lectures {}, extra rooms {}.",
        parts->extra_students, parts->missing_days, parts->isolated_lectures, parts->extra_rooms);
  return fmt::format("Before their weights: time {}, room {}, distribution {}, student conflicts {}.",
                     report.time, report.room, report.distribution, report.student_conflicts);
}

std::string report_to_text(const Report& report, [[maybe_unused]] const Language& language) {
  std::string text;
  for (const Violation& violation : detail::in_reading_order(report.violations))
    text += printable(violation.message) + '\n';
  const std::size_t count = report.violations.size();
  text += report.cost ? fmt::format("Valid, with a cost of {}.\n", *report.cost)
                      : fmt::format("Not valid: {} violation{}.\n", count, count == 1 ? "" : "s");
  return text + parts_to_text(report) + '\n';
}

std::string moves_to_text(const Problem& problem, const Solution& from, const Answer& answer,
                          [[maybe_unused]] const Language& language) {
  if (answer.moved.empty()) return problem.curriculum ? "No lecture moved.\n" : "No class moved.\n";
  std::string text;
  detail::with_data(problem, [&](const auto& data) {
    const auto old = assignments(data, *detail::data_of(data, from));
    const auto now = assignments(data, *detail::data_of(data, answer.solution));
    for (const Id id : answer.moved)
      text += fmt::format("Moved: {}, from {} to {}.\n", printable(class_label(data, id)),
                          time_and_room(data, old[id]), time_and_room(data, now[id]));
  });
  return text + fmt::format("{} moved, {}.\n", classes_to_text(problem, answer.moved.size()),
                            answer.fewest_moves ? "proved to be the fewest possible"
                                                : "the fewest found; that fewer cannot do is not proved");
}

}  // namespace horario::competition

// What the commands print about the competitions, for people.
#include <horario/model/reports.hpp>

#include "base/itc_spelling.hpp"
#include "write/itc/solution.hpp"
#include "write/reports/lines.hpp"
#include "write/reports/move_lines.hpp"
#include "write/reports/violation_order.hpp"

namespace horario::detail {
namespace {

/// In the file's own bit strings and slots.
Text time_and_room(const itc::Problem& problem, const itc::Assignment& one) {
  if (one.span == nullptr) return tr("none of its times");
  Text time = tr("days {}, start {}, weeks {}", itc::bit_text(one.span->days, problem.days), one.span->start,
                 itc::bit_text(one.span->weeks, problem.weeks));
  return one.room == itc::none ? time : tr("{} in room {}", std::move(time), problem.rooms[one.room].id);
}

Text time_and_room(const ctt::Problem& problem, const ctt::Lecture& one) {
  if (one.time == ctt::none) return tr("no period");
  return tr("{} in room {}", problem.time_text(one.time), problem.rooms[one.room].id);
}

Text moved_class(const itc::Problem& problem, Id id) {
  return tr_for("what was moved", "class {}", problem.classes[id].id);
}
Text moved_class(const ctt::Problem& problem, Id id) {
  return tr("a lecture of {}", problem.courses[problem.course_of[id]].id);
}

Text parts_of_cost(const competition::Report& report) {
  if (const auto& parts = report.curriculum)
    return tr(
        "Before their weights: extra students {}, missing days {}, isolated lectures {}, extra rooms {}.",
        parts->extra_students, parts->missing_days, parts->isolated_lectures, parts->extra_rooms);
  return tr("Before their weights: time {}, room {}, distribution {}, student conflicts {}.", report.time,
            report.room, report.distribution, report.student_conflicts);
}

}  // namespace
}  // namespace horario::detail

namespace horario::competition {

std::string classes_to_text(const Problem& problem, std::size_t count, const Language& language) {
  return (problem.curriculum ? detail::n_lectures(count) : detail::n_classes(count)).in(language);
}

std::string parts_to_text(const Report& report, const Language& language) {
  return detail::parts_of_cost(report).in(language);
}

std::string report_to_text(const Report& report, const Language& language) {
  detail::Texts lines;
  for (const Violation& violation : detail::in_reading_order(report.violations))
    lines.push_back(detail::as_text(violation.message, violation.wording));
  lines.push_back(report.cost ? detail::tr("Valid, with a cost of {}.", *report.cost)
                              : detail::tr_n("Not valid: {} violation.", "Not valid: {} violations.",
                                             report.violations.size()));
  lines.push_back(detail::parts_of_cost(report));
  return detail::lines_of(lines, language);
}

std::string moves_to_text(const Problem& problem, const Solution& from, const Answer& answer,
                          const Language& language) {
  using detail::tr;
  using detail::tr_n;
  const std::size_t count = answer.moved.size();
  if (count == 0)
    return detail::line_of(problem.curriculum ? tr("No lecture moved.") : tr("No class moved."), language);
  detail::Texts lines;
  detail::with_data(problem, [&](const auto& data) {
    const auto old = assignments(data, *detail::data_of(data, from));
    const auto now = assignments(data, *detail::data_of(data, answer.solution));
    for (const Id id : answer.moved)
      lines.push_back(detail::moved_line(detail::moved_class(data, id), detail::time_and_room(data, old[id]),
                                         detail::time_and_room(data, now[id])));
  });
  lines.push_back(detail::count_of_moves_line(problem.curriculum
                                                  ? tr_n("{} lecture moved", "{} lectures moved", count)
                                                  : tr_n("{} class moved", "{} classes moved", count),
                                              answer.fewest_moves));
  return detail::lines_of(lines, language);
}

}  // namespace horario::competition

// What the commands print about a solution, under the same JSON keys as for a semester.
#include <horario/model/competition.hpp>
#include <horario/model/printable.hpp>
#include <horario/model/reports.hpp>
#include <horario/model/write.hpp>

#include "write/itc/solution.hpp"
#include "write/json/json_text.hpp"

namespace horario::competition {
namespace {

using detail::json_array;
using detail::json_string;

std::string classes_json(const Problem& problem, const std::vector<Id>& classes) {
  return json_array(classes, [&](Id id) {
    const auto& taught = problem.data->classes[id];
    return fmt::format(R"({{"course":{},"section":{}}})",
                       json_string(problem.data->courses[taught.course].id), json_string(taught.id));
  });
}

std::string cost_json(const Report& report) { return report.cost ? std::to_string(*report.cost) : "null"; }

std::string parts_json(const Report& report) {
  return fmt::format(
      R"({{"violations":{},"cost":{},"time":{},"room":{},"distribution":{},"student_conflicts":{}}})",
      report.violations.size(), cost_json(report), report.time, report.room, report.distribution,
      report.student_conflicts);
}

std::string failure_json(const Problem& problem, const Answer& answer) {
  const std::string culprits = classes_json(problem, answer.culprits);
  const std::string cause =
      answer.status == Status::impossible
          ? fmt::format(R"("conflict":{},"involved":[],"minimal":false,"suggestions":[])", culprits)
          : R"("hardest":)" + culprits;
  return fmt::format(R"("timetable":null,"quality":null,"explanation":{},{})",
                     json_string(answer.explanation), cause);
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

std::string report_to_json(const Problem& problem, const Report& report) {
  const auto violation = [&](const Violation& one) {
    return fmt::format(R"({{"kind":{},"message":{},"sections":{}}})", json_string(one.kind),
                       json_string(one.message), classes_json(problem, one.sections));
  };
  return fmt::format(R"({{"valid":{},"cost":{},"violations":{},"unscheduled":[],"quality":{}}})",
                     report.valid(), cost_json(report), json_array(report.violations, violation),
                     parts_json(report)) +
         '\n';
}

std::string answer_to_json(const Problem& problem, const Answer& answer, double seconds) {
  const bool solved = answer.status == Status::solved;
  const char* unsolved = answer.status == Status::impossible ? "impossible" : "unknown";
  const std::string rest = solved
                               ? fmt::format(R"("timetable":{},"quality":{})",
                                             detail::itc::solution_json(*problem.data, *answer.solution.data),
                                             parts_json(answer.report))
                               : failure_json(problem, answer);
  return fmt::format(R"({{"status":"{}","cost":{},"optimal":{},"seconds":{:.6f},"nodes":{},{}}})",
                     solved ? "solved" : unsolved, cost_json(answer.report), answer.optimal(), seconds,
                     answer.nodes, rest) +
         '\n';
}

}  // namespace horario::competition

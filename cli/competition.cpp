#include "competition.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>

namespace horario::cli {
namespace {

competition::Problem load_problem(const Arguments& arguments) {
  constexpr std::array<std::string_view, 6> honoured{"output",     "json", "first",
                                                     "time-limit", "seed", "threads"};
  for (const auto& given : arguments.options) {
    if (std::find(honoured.begin(), honoured.end(), given.first) == honoured.end())
      throw UsageError(fmt::format("--{} does not apply to an ITC 2019 problem; leave it out", given.first));
  }
  competition::Problem problem = competition::read_problem(arguments.operands.front());
  for (const auto& warning : problem.warnings) tell("warning: " + warning.message());
  return problem;
}

competition::Solution load_solution(const competition::Problem& problem, const std::string& path) {
  competition::Solution solution = read_solution(problem, path);
  for (const auto& warning : solution.warnings) tell("warning: " + warning.message());
  return solution;
}

const std::string& solution_path(const Arguments& arguments) {
  if (arguments.operands.size() < 2) throw UsageError("name a solution after the ITC 2019 problem");
  return arguments.operands[1];
}

}  // namespace

bool names_competition(const Arguments& arguments) {
  return competition::is_xml_path(arguments.operands.front());
}

Exit solve_competition(const Arguments& arguments, const SolveOptions& options, Clock::time_point launch) {
  const auto problem = load_problem(arguments);
  check_outputs(problem, arguments.outputs());
  const auto [answer, seconds, interrupted] = solve_interactively(problem, options, launch);
  const bool solved = answer.status == Status::solved;
  if (solved) publish(problem, answer.solution, arguments.outputs());
  if (arguments.has("json")) print(answer_to_json(problem, answer, seconds));
  if (!solved) return tell_failure(answer.status, answer.explanation, seconds);
  if (!arguments.has("json") && !arguments.has("output")) print(to_xml(problem, answer.solution));
  if (interrupted) tell_interrupted();
  tell(fmt::format("Solved: {} class{} in {}, with a cost of {}{}.", problem.classes,
                   problem.classes == 1 ? "" : "es", duration_text(seconds), answer.report.cost.value_or(0),
                   answer.optimal() ? ", proved optimal" : ""));
  tell(parts_to_text(answer.report));
  return Exit::success;
}

Exit check_competition(const Arguments& arguments) {
  const std::string& path = solution_path(arguments);
  const auto problem = load_problem(arguments);
  const auto report = check(problem, load_solution(problem, path));
  print(arguments.has("json") ? report_to_json(problem, report) : report_to_text(report));
  return report.valid() ? Exit::success : Exit::negative;
}

Exit export_competition(const Arguments& arguments) {
  const std::string& path = solution_path(arguments);
  const auto outputs = arguments.outputs();
  // As XML, a time or room that is not the class's own would be lost.
  if (outputs.empty() || !std::all_of(outputs.begin(), outputs.end(), is_page_path))
    throw UsageError("an ITC 2019 solution is exported only as a page; name one with -o FILE.html");
  const auto problem = load_problem(arguments);
  const auto solution = load_solution(problem, path);
  publish(problem, solution, outputs);
  if (!check(problem, solution).valid()) tell_not_valid();
  return Exit::success;
}

}  // namespace horario::cli

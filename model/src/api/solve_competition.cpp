// Solves a problem of the competition, and has the checker judge the result.
#include <horario/model/competition.hpp>
#include <stdexcept>

#include "explain/competition.hpp"
#include "explain/difference.hpp"
#include "tasks/first.hpp"
#include "tasks/task.hpp"

namespace horario::competition {
namespace {

using detail::itc::CompiledProblem;

Alternative checked(const Problem& problem, const CompiledProblem& compiled,
                    const detail::Solution& solution) {
  Alternative judged;
  judged.solution.data = std::make_shared<detail::itc::Solution>(compiled.solution(solution));
  judged.report = check(problem, judged.solution);
  if (!judged.report.cost)
    throw std::logic_error("horario: the checker refused the solver's solution: " +
                           judged.report.violations.front().message);
  return judged;
}

double cost_of(const Report& report) { return static_cast<double>(report.cost.value_or(0)); }

Answer answer_for(const Problem& problem, const CompiledProblem& compiled, const detail::Outcome& outcome) {
  Alternative best = checked(problem, compiled, outcome.best);
  Answer answer{Status::solved, std::move(best.solution), std::move(best.report), 0, {}, {}};
  answer.proved = outcome.optimal;
  answer.fewest_moves = outcome.fewest_moves;
  answer.no_more_alternatives = outcome.no_more_alternatives;
  for (const auto& [solution, differing] : outcome.alternatives) {
    Alternative& other = answer.alternatives.emplace_back(checked(problem, compiled, solution));
    other.difference = detail::describe_difference(differing.size(), problem.classes, cost_of(answer.report),
                                                   cost_of(other.report));
  }
  return answer;
}

Answer solve_problem(const Problem& problem, const detail::itc::Solution* old, SolveOptions options) {
  // A search with no limit must still end, and its instances can be too hard to settle.
  if (!options.search.time_limit && !options.search.node_limit)
    options.search.node_limit = 100'000 + 10'000 * std::uint64_t{problem.classes};
  detail::Run run(options);
  const CompiledProblem compiled(*problem.data);
  detail::Task task{compiled.instance, [&](const detail::Solution& solution) {
                      return cost_of(checked(problem, compiled, solution).report);
                    }};
  detail::Solution solution;
  std::optional<detail::Homes> homes;
  if (old != nullptr) {
    task.homes = &homes.emplace(compiled.homes(*old));
    solution.enrolments = compiled.enrolments(*old);
  }
  if (!problem.data->students.empty())
    if (const auto shortages = detail::seat_students(compiled.demand, solution.enrolments);
        !shortages.empty())
      return detail::itc::explain_places(*problem.data, shortages.front());

  const detail::Found first = detail::find_first(compiled.instance, run, task.homes);
  solution.places = first.places;
  Answer answer = first.status == Status::solved
                      ? answer_for(problem, compiled, detail::refine(task, std::move(solution), run))
                      : detail::itc::explain(*problem.data, first, run);
  answer.nodes = run.statistics.nodes + run.steps;
  for (Id id = 0; old != nullptr && first.status == Status::solved && id < problem.classes; ++id)
    if (old->choices[id] != answer.solution.data->choices[id]) answer.moved.push_back(id);
  return answer;
}

}  // namespace

Answer solve(const Problem& problem, const SolveOptions& options) {
  return solve_problem(problem, nullptr, options);
}

Answer solve_from(const Problem& problem, const Solution& old, const SolveOptions& options) {
  if (old.data == nullptr || old.data->choices.size() != problem.classes ||
      old.data->enrolments.size() != problem.data->students.size())
    throw std::invalid_argument("horario: `old` must be a solution of this problem");
  return solve_problem(problem, old.data.get(), options);
}

}  // namespace horario::competition

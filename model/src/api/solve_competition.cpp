// Solves a problem of the competition, and has the checker judge the result.
#include <fmt/core.h>

#include <horario/model/competition.hpp>

#include "itc/solve/search.hpp"

namespace horario::competition {

namespace itc = detail::itc;

Answer solve(const Problem& problem, const SolveOptions& options) {
  itc::Outcome outcome = itc::search(*problem.data, options);
  Answer answer{
      outcome.status, {}, {}, outcome.nodes, std::move(outcome.explanation), std::move(outcome.culprits)};
  if (answer.status != Status::solved) return answer;
  answer.solution.data = std::make_shared<itc::Solution>(std::move(outcome.solution));
  answer.report = check(problem, answer.solution);
  if (!answer.report.cost)
    throw std::logic_error("the checker rejects the solution that was found, which is a bug: " +
                           answer.report.violations.front().message);
  if (*answer.report.cost != outcome.cost)
    throw std::logic_error(fmt::format("the search reckons a cost of {} and the checker {}, which is a bug",
                                       outcome.cost, *answer.report.cost));
  return answer;
}

}  // namespace horario::competition

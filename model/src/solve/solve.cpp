#include <horario/model/solve.hpp>
#include <stdexcept>

#include "explain/explain.hpp"
#include "solve/first.hpp"
#include "solve/run.hpp"

namespace horario {

Answer solve(const Semester& semester, const SolveOptions& options) {
  detail::Run run(options);
  const detail::Choices choices(semester);
  const detail::First first = detail::find_first(choices, run.options_for("searching"));
  run.count(first.statistics);
  Answer answer;
  answer.status = first.status;
  answer.statistics = first.statistics;
  if (first.status != Status::solved) {
    if (options.explain) answer.explanation = detail::explain(choices, first, run);
    return answer;
  }
  answer.timetable = choices.timetable(first.values);
  answer.report = check(semester, answer.timetable);
  if (!answer.report.valid())
    throw std::logic_error("horario: the checker refused the solver's timetable: " +
                           answer.report.violations.front().message);
  return answer;
}

}  // namespace horario

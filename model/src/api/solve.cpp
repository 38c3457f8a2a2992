// Solves a semester, and has the checker judge the result.
#include <horario/model/solve.hpp>
#include <stdexcept>

#include "explain/difference.hpp"
#include "explain/explain.hpp"
#include "tasks/first.hpp"
#include "tasks/task.hpp"

namespace horario {
namespace {

Report checked(const Semester& semester, const Timetable& timetable) {
  Report report = check(semester, timetable);
  if (!report.valid())
    throw std::logic_error("horario: the checker refused the solver's timetable: " +
                           report.violations.front().message);
  return report;
}

std::vector<Id> moved_sections(const Timetable& old, const Timetable& now) {
  std::vector<Id> moved;
  for (Id id = 0; id < old.placements.size(); ++id) {
    const auto& [block, room] = old.placements[id];
    const Placement& after = now.placements[id];
    if ((!block.empty() && block != after.block) ||
        (!room.empty() && !after.room.empty() && room != after.room))
      moved.push_back(id);
  }
  return moved;
}

void fill_in(const detail::CompiledSemester& compiled, const detail::Outcome& outcome, Answer& answer) {
  answer.timetable = compiled.timetable(outcome.best.places);
  answer.report = checked(compiled.semester, answer.timetable);
  answer.optimal = outcome.optimal;
  answer.fewest_moves = outcome.fewest_moves;
  answer.no_more_alternatives = outcome.no_more_alternatives;
  for (const auto& [solution, differing] : outcome.alternatives) {
    Alternative other{compiled.timetable(solution.places), {}, {}};
    other.report = checked(compiled.semester, other.timetable);
    other.difference =
        detail::describe_difference(compiled.semester, answer, other, compiled.sections_in(differing));
    answer.alternatives.push_back(std::move(other));
  }
}

}  // namespace

Answer solve(const Semester& semester, const SolveOptions& options) {
  using Repeats = detail::CompiledSemester::Repeats;
  detail::Run run(options);
  const bool compares = options.from || options.alternatives > 1;
  const detail::CompiledSemester compiled(semester, compares ? Repeats::merged : Repeats::merged_if_many,
                                          compares || !options.first);
  const auto judge = [&](const detail::Solution& solution) {
    return checked(semester, compiled.timetable(solution.places)).score(semester.style);
  };
  detail::Task task{compiled.instance, judge};
  std::optional<detail::Homes> homes;
  if (options.from) task.homes = &homes.emplace(compiled.homes(*options.from));
  if (options.alternatives > 1) task.roles = compiled.roles();

  detail::Found first = detail::find_first(compiled.instance, run, task.homes);
  Answer answer;
  answer.status = first.status;
  if (first.status == Status::solved)
    fill_in(compiled, detail::refine(task, {std::move(first.places)}, run), answer);
  answer.statistics = run.statistics;
  if (first.status == Status::solved && options.from)
    answer.moved = moved_sections(*options.from, answer.timetable);
  if (first.status != Status::solved && options.explain)
    answer.explanation = detail::explain(compiled, first, run);
  return answer;
}

}  // namespace horario

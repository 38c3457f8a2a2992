// Solves a semester, and has the checker judge the result.
#include <horario/model/solve.hpp>
#include <stdexcept>

#include "base/parts.hpp"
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

std::vector<Id> moved_sections(const Semester& semester, const Timetable& old, const Timetable& now) {
  std::vector<Id> moved;
  for (Id id = 0; id < old.placements.size(); ++id) {
    const auto& [block, room] = old.placements[id];
    const Placement& after = now.placements[id];
    const auto left = [&](std::string_view before) {
      return !before.empty() && !after.room.empty() && before != after.room;
    };
    const detail::Stays stays = detail::stays_of(old, id);
    if ((block.empty() || block == after.block) && !left(room) &&
        std::none_of(stays.begin(), stays.end(), [&](const detail::Stay& stay) { return left(stay.room); }))
      continue;
    // Parts of a section that are one class move as one.
    const Section& part = semester.sections[id];
    const Section* last = moved.empty() ? nullptr : &semester.sections[moved.back()];
    if (last == nullptr || !part.part_of || !part.meets_with || last->part_of != part.part_of ||
        last->meets_with != part.meets_with)
      moved.push_back(id);
  }
  return moved;
}

void fill_in(const Semester& semester, const detail::CompiledSemester& compiled,
             const detail::Outcome& outcome, Answer& answer) {
  answer.timetable = compiled.timetable(outcome.best.places);
  answer.report = checked(semester, answer.timetable);
  answer.optimal = outcome.optimal && compiled.faithful();
  const bool exact = compiled.faithful() || !detail::with_parts_loose(semester);
  answer.fewest_moves = outcome.fewest_moves && exact;
  answer.no_more_alternatives = outcome.no_more_alternatives && exact;
  for (const auto& [solution, differing] : outcome.alternatives) {
    Alternative other{compiled.timetable(solution.places), {}, {}};
    other.report = checked(semester, other.timetable);
    other.difference = detail::describe_difference(semester, answer, other, compiled.sections_in(differing));
    answer.alternatives.push_back(std::move(other));
  }
}

/// What a semester that asks less than `semester` has for an answer, as an answer to `semester`.
Answer tightened(const Semester& semester, Answer loose) {
  if (loose.status != Status::solved) return loose;
  loose.report = check(semester, loose.timetable);
  loose.optimal = loose.no_more_alternatives = false;
  for (Alternative& other : loose.alternatives) other.report = check(semester, other.timetable);
  std::erase_if(loose.alternatives, [](const Alternative& other) { return !other.report.valid(); });
  if (loose.report.valid()) return loose;
  const Violation& left = loose.report.violations.front();
  Answer answer;
  answer.statistics = loose.statistics;
  answer.explanation.hardest = left.sections;
  answer.explanation.text =
      "No timetable keeps a cohort clear of all the meetings of a section on all of its dates, and with "
      "only the first kept clear this is left: " +
      left.message + ". Make a section of its own of each meeting that has other dates.";
  return answer;
}

Answer solve_in(detail::Run& run, const Semester& semester, const SolveOptions& options) {
  using Repeats = detail::CompiledSemester::Repeats;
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
  if (const auto loose = first.status == Status::impossible ? detail::with_parts_loose(semester) : nullptr)
    return tightened(semester, solve_in(run, *loose, options));
  Answer answer;
  answer.status = first.status;
  if (first.status == Status::solved)
    fill_in(semester, compiled, detail::refine(task, {std::move(first.places)}, run), answer);
  answer.statistics = run.statistics;
  if (first.status == Status::solved && options.from)
    answer.moved = moved_sections(semester, *options.from, answer.timetable);
  if (first.status == Status::solved || !options.explain) return answer;
  Explanation& why = answer.explanation = detail::explain(compiled, first, run);
  for (std::vector<Id>* sections : {&why.conflict, &why.involved, &why.hardest})
    *sections = compiled.as_given(std::move(*sections));
  return answer;
}

}  // namespace

Answer solve(const Semester& semester, const SolveOptions& options) {
  detail::Run run(options);
  return solve_in(run, semester, options);
}

}  // namespace horario

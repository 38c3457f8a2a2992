#include "api/answer.hpp"

#include <algorithm>
#include <optional>
#include <stdexcept>
#include <string_view>
#include <vector>

#include "api/judge.hpp"
#include "base/candidates.hpp"
#include "base/parts.hpp"
#include "base/room_wishes.hpp"
#include "base/wording.hpp"
#include "explain/difference.hpp"
#include "tasks/task.hpp"

namespace horario::detail {
namespace {

std::vector<Id> moved_sections(const Semester& semester, const Timetable& old, const Timetable& now) {
  std::vector<Id> moved;
  for (Id id = 0; id < old.placements.size(); ++id) {
    const auto& [block, room] = old.placements[id];
    const Placement& after = now.placements[id];
    // To one that may go without a room, that is a place too.
    const Section& part = semester.sections[id];
    const bool none_is_place =
        !block.empty() && !part.roomless && !semester.rooms.empty() && may_lack_room(part);
    const auto left = [&](std::string_view before) {
      return (none_is_place || (!before.empty() && !after.room.empty())) && before != after.room;
    };
    const Stays stays = stays_of(old, id);
    const std::optional<Id> had = block.empty() ? std::nullopt : appointed(old, id);
    if ((block.empty() || block == after.block) && !left(room) &&
        (!had || !is_vacant(semester.sections[id]) || had == appointed(now, id)) &&
        std::none_of(stays.begin(), stays.end(), [&](const Stay& stay) { return left(stay.room); }))
      continue;
    // Parts of a section that are one class move as one.
    const Section* last = moved.empty() ? nullptr : &semester.sections[moved.back()];
    if (last == nullptr || !part.part_of || !part.meets_with || last->part_of != part.part_of ||
        last->meets_with != part.meets_with)
      moved.push_back(id);
  }
  return moved;
}

}  // namespace

void refuse_own_timetable(const Violation& violation) {
  throw std::logic_error("horario: the checker refused the solver's timetable: " + violation.message);
}

Report checked(const Semester& semester, const Timetable& timetable, std::string_view allowed) {
  Report report = check(semester, timetable);
  for (const Violation& violation : report.violations)
    if (violation.kind != allowed) refuse_own_timetable(violation);
  return report;
}

void check_against(const Semester& semester, Answer& answer) {
  if (answer.status != Status::solved && !answer.partial) return;
  const std::string_view allowed = answer.partial ? "missing" : "";
  answer.report = checked(semester, answer.timetable, allowed);
  for (Alternative& other : answer.alternatives) other.report = checked(semester, other.timetable, allowed);
}

Answer answer_too_late(const Run& run) {
  Answer answer;
  answer.statistics = run.statistics;
  set_words(answer.explanation.text, answer.explanation.wording,
            tr("The time limit is too short to search and check a semester of this size. Allow more time."));
  return answer;
}

Answer answer_from(const CompiledSemester& compiled, Solution first, const Timetable* from,
                   const Homes* homes, Run& run) {
  Judge judge(compiled);
  // A partial timetable is promised whatever the time.
  if (run.time_left() && !judge.start(first, run, !run.options.partial)) return answer_too_late(run);
  const Semester& semester = compiled.semester;
  Task task{compiled.instance, [&](const Solution& solution) { return judge.score(solution); }, homes};
  if (run.options.alternatives > 1) task.roles = compiled.roles();
  const Outcome outcome = refine(task, std::move(first), run);

  Answer answer;
  answer.status = Status::solved;
  answer.timetable = judge.timetable(outcome.best);
  answer.report = judge.report(outcome.best);
  answer.optimal = outcome.optimal;
  answer.fewest_moves = outcome.fewest_moves;
  answer.no_more_alternatives = outcome.no_more_alternatives;
  for (const auto& [solution, differing] : outcome.alternatives) {
    Alternative other{judge.timetable(solution), {}, {}};
    other.report = judge.report(solution);
    set_words(other.difference, other.wording,
              describe_difference(semester, answer, other, compiled.sections_in(differing)));
    answer.alternatives.push_back(std::move(other));
  }
  if (from != nullptr) answer.moved = moved_sections(semester, *from, answer.timetable);
  answer.statistics = run.statistics;
  return answer;
}

}  // namespace horario::detail

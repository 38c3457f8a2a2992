// A partial timetable is a whole one of the sections that are kept, and of the students who have a seat.
#include <map>
#include <numeric>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "api/answer.hpp"
#include "base/wording.hpp"
#include "explain/excerpt.hpp"
#include "explain/most_placed.hpp"

namespace horario::detail {
namespace {

/// Replaces the students by those who have a seat, with the courses that they have one in. `seated` gets
/// their enrolments, which keep those of `old` where they can. Returns the place that each had.
std::vector<Id> keep_the_seated(Semester& part, const Timetable& old, Timetable& seated) {
  if (part.students.empty()) return {};
  {
    const CompiledSemester compiled(part, CompiledSemester::Repeats::kept, false);
    seated.enrolments = compiled.enrolments(Solution{{}, compiled.seats_like(old)});
  }
  return enrolments_as_students(part, seated);
}

/// Gives the enrolments back to their students, and joins those that are the same.
void restore_students(std::span<const Id> origins, Timetable& timetable) {
  std::map<std::pair<Id, std::vector<Id>>, int> counts;
  for (const auto& [student, count, sections] : std::exchange(timetable.enrolments, {}))
    counts[{origins[student], sections}] += count;
  for (const auto& [key, count] : counts) timetable.enrolments.push_back({key.first, count, key.second});
}

}  // namespace

Answer answer_in_part(const CompiledSemester& whole, const Found& first, Answer failed,
                      std::span<const Id> locked, Run& run) {
  const Semester& semester = whole.semester;
  const std::optional<Timetable>& old = run.options.from;
  MostPlaced most{std::vector<Id>(semester.sections.size()), first.places, {}, true};
  std::iota(most.kept.begin(), most.kept.end(), Id{0});
  ++run.later_checks;
  run.allow(0.6);
  if (first.status != Status::solved)
    most = place_most(whole, first.status == Status::impossible, old ? &*old : nullptr, locked, run);
  run.allow(1);

  Semester part = with_only(semester, most.kept);
  const Timetable from = old ? narrowed_to(*old, most.kept) : Timetable{};
  Timetable seated;
  const std::vector<Id> origins = keep_the_seated(part, from, seated);
  const CompiledSemester compiled(part, CompiledSemester::Repeats::merged);
  Solution start{most.places, compiled.seats_like(seated)};
  std::optional<Homes> homes;
  if (old) homes.emplace(compiled.homes(from));
  Answer answer =
      answer_from(compiled, std::move(start), old ? &from : nullptr, homes ? &*homes : nullptr, run);

  const auto widen = [&](Timetable& timetable, Report& report) {
    timetable = widened_from(std::move(timetable), most.kept, semester.sections.size());
    restore_students(origins, timetable);
    report = checked(semester, timetable, "missing");
  };
  widen(answer.timetable, answer.report);
  for (Alternative& other : answer.alternatives) widen(other.timetable, other.report);
  for (Id& id : answer.moved) id = most.kept[id];
  if (answer.report.valid()) return answer;

  if (failed.status == Status::unknown && most.impossible) {
    failed.status = Status::impossible;
    failed.explanation = {};
    set_words(failed.explanation.text, failed.explanation.wording,
              tr("A count shows that some sections must be left out."));
  }
  answer.status = failed.status;
  answer.explanation = std::move(failed.explanation);
  answer.partial = true;
  answer.unplaced = std::move(most.unplaced);
  answer.most_placed = most.proved;
  return answer;
}

}  // namespace horario::detail

// A locked section is solved as a pinned one.
#include <map>

#include "api/answer.hpp"
#include "base/describe.hpp"
#include "base/locks.hpp"
#include "base/strings.hpp"
#include "base/wording.hpp"

namespace horario::detail {
namespace {

/// A pin is excused from structures and windows, and a lock is not. Gives the fault of each that breaks one.
std::map<Id, Text> faulty_locks(const Semester& semester, const Timetable& held) {
  std::map<Id, Text> faults;
  for (const Violation& fault : check(semester, held).violations)
    if (place_in("structure; window; pin", fault.kind) &&
        std::ranges::all_of(fault.sections, [&](Id id) { return is_locked(semester, held, id); }))
      faults.try_emplace(first_part(semester, fault.sections.back()),
                         tr("{}, and it is locked there", fault.wording));
  return faults;
}

Explanation explain_faults(const std::map<Id, Text>& faults) {
  Explanation explanation;
  Text text;
  for (const auto& [id, fault] : faults) {
    text += fault + ".\n";
    explanation.conflict.push_back(id);
  }
  set_words(explanation.text, explanation.wording, text + tr("Move it or unlock it."));
  return explanation;
}

void name_locks(const Semester& semester, const Timetable& held, Explanation& explanation) {
  std::vector<std::string> labels;
  for (const std::vector<Id>* sections : {&explanation.conflict, &explanation.involved})
    for (const Id id : *sections)
      if (is_locked(semester, held, id)) labels.push_back(section_label(semester, id));
  sort_unique(labels);
  if (labels.empty()) return;
  const Text note = tr("Locked in the timetable, and so held like a pin: {}. Unlock one to let it move.",
                       and_list(verbatim(labels)));
  set_words(explanation.text, explanation.wording, joined({explanation.wording, note}, "\n"));
}

}  // namespace

Answer solve_around_locks(const Semester& semester, const Timetable& held, SolveOptions options) {
  const std::map<Id, Text> faults = faulty_locks(semester, held);
  Semester pinned = with_locks_pinned(semester, held);
  // No time is open to those, so a partial timetable leaves them out.
  const Text lock_text = tr("its lock");
  for (const auto& [id, fault] : faults)
    pinned.unavailable.push_back(
        {{}, "", {every_day, 0, minutes_in_day}, {}, 0, lock_text.english(), {id}, lock_text});
  if (options.from) options.from->locked.clear();
  Answer answer = solve(pinned, options);

  if (faults.empty())
    name_locks(semester, held, answer.explanation);
  else if (options.explain)
    answer.explanation = explain_faults(faults);
  for (Unplaced& left : answer.unplaced)
    if (faults.contains(left.section)) set_words(left.reason, left.wording, faults.at(left.section));
  const auto lock = [&](Timetable& timetable) {
    for (const Id id : timetable.placements.empty() ? std::vector<Id>() : held.locked)
      if (!timetable.placements[id].block.empty() && !held.placements[id].block.empty())
        timetable.locked.push_back(id);
  };
  lock(answer.timetable);
  for (Alternative& other : answer.alternatives) lock(other.timetable);
  return answer;
}

}  // namespace horario::detail

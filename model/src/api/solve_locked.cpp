// A locked section is solved as a pinned one.
#include <map>

#include "api/answer.hpp"
#include "base/describe.hpp"
#include "base/locks.hpp"
#include "base/strings.hpp"

namespace horario::detail {
namespace {

/// A pin is excused from structures and windows, and a lock is not. Gives the fault of each that breaks one.
std::map<Id, std::string> faulty_locks(const Semester& semester, const Timetable& held) {
  std::map<Id, std::string> faults;
  for (const auto& [kind, message, sections] : check(semester, held).violations)
    if (place_in("structure; window; pin", kind) &&
        std::ranges::all_of(sections, [&](Id id) { return is_locked(semester, held, id); }))
      faults.try_emplace(first_part(semester, sections.back()), message + ", and it is locked there");
  return faults;
}

Explanation explain_faults(const std::map<Id, std::string>& faults) {
  Explanation explanation;
  for (const auto& [id, fault] : faults) {
    explanation.text += fault + ".\n";
    explanation.conflict.push_back(id);
  }
  explanation.text += "Move it or unlock it.";
  return explanation;
}

void name_locks(const Semester& semester, const Timetable& held, Explanation& explanation) {
  std::vector<std::string> labels;
  for (const std::vector<Id>* sections : {&explanation.conflict, &explanation.involved})
    for (const Id id : *sections)
      if (is_locked(semester, held, id)) labels.push_back(section_label(semester, id));
  sort_unique(labels);
  if (labels.empty()) return;
  if (!explanation.text.ends_with('\n')) explanation.text += '\n';
  explanation.text += "Locked in the timetable, and so held like a pin: " + join_list(labels) +
                      ". Unlock one to let it move.";
}

}  // namespace

Answer solve_around_locks(const Semester& semester, const Timetable& held, SolveOptions options) {
  const std::map<Id, std::string> faults = faulty_locks(semester, held);
  Semester pinned = with_locks_pinned(semester, held);
  // No time is open to those, so a partial timetable leaves them out.
  for (const auto& [id, fault] : faults)
    pinned.unavailable.push_back({{}, "", {every_day, 0, minutes_in_day}, {}, 0, "its lock", {id}});
  if (options.from) options.from->locked.clear();
  Answer answer = solve(pinned, options);

  if (faults.empty())
    name_locks(semester, held, answer.explanation);
  else if (options.explain)
    answer.explanation = explain_faults(faults);
  for (Unplaced& left : answer.unplaced)
    if (faults.contains(left.section)) left.reason = faults.at(left.section);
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

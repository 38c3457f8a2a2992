// A locked section is solved as a pinned one.
#include <chrono>
#include <map>

#include "api/answer.hpp"
#include "base/candidates.hpp"
#include "base/describe.hpp"
#include "base/locks.hpp"
#include "base/strings.hpp"
#include "base/wording.hpp"
#include "check/local_check.hpp"

namespace horario::detail {
namespace {

/// Why a locked section may not be where it is.
struct Fault {
  Text text;
  Id section;  ///< That breaks a rule there: the locked one, or one that meets with it.
};
/// By the first part of the locked section.
using Faults = std::map<Id, Fault>;

/// For each class that has a lock, a section that is locked.
std::map<Id, Id> locks_of_classes(const Semester& semester, const Timetable& held) {
  std::map<Id, Id> locks;
  for (Id id = 0; id < semester.sections.size(); ++id)
    if (const std::optional<Id> label = semester.sections[id].meets_with;
        label && is_locked(semester, held, id) && !held.placements[id].block.empty())
      locks.try_emplace(*label, id);
  return locks;
}

/// Whether the fault is in the time, the room or the professor that its sections have, whatever others have.
bool is_about_its_place(const Semester& semester, const Timetable& held, const Violation& fault) {
  const auto has_a_candidate = [&](Id id) {
    const std::optional<Id> professor = appointed(held, id);
    return professor && lists(semester.sections[id].candidates, *professor);
  };
  if (fault.kind == "candidate") return std::ranges::all_of(fault.sections, has_a_candidate);
  return place_in("structure; window; pin", fault.kind).has_value();
}

/// A pin is excused from structures and windows. A lock is not, and nor is a section that meets with it.
Faults faulty_locks(const Semester& semester, const Timetable& held) {
  const std::map<Id, Id> locks = locks_of_classes(semester, held);
  std::map<Id, Id> held_by;
  Timetable joined = held;
  joined.enrolments.clear();
  for (Id id = 0; id < semester.sections.size(); ++id) {
    const std::optional<Id> label = semester.sections[id].meets_with;
    if (!label || !locks.contains(*label) || is_locked(semester, held, id)) continue;
    held_by[id] = locks.at(*label);
    joined.placements[id].block = held.placements[held_by[id]].block;
  }

  Faults faults;
  for (const Violation& fault : check_locally(semester, joined, 0).violations) {
    if (!is_about_its_place(semester, held, fault)) continue;
    const Id last = fault.sections.back();
    if (std::ranges::all_of(fault.sections, [&](Id id) { return is_locked(semester, held, id); })) {
      const Id first = first_part(semester, last);
      faults.try_emplace(first, Fault{tr("{}, and it is locked there", fault.wording), first});
    } else if (place_in("structure; window", fault.kind) && fault.sections.size() == 1 &&
               held_by.contains(last)) {
      const Id locked = held_by.at(last);
      const Text text = tr("{}, and it meets with {}, which is locked there", fault.wording,
                           section_label(semester, locked));
      faults.try_emplace(first_part(semester, locked), Fault{text, last});
    }
  }
  return faults;
}

Explanation explain_faults(const Faults& faults) {
  Explanation explanation;
  Text text;
  for (const auto& [id, fault] : faults) {
    text += fault.text + ".\n";
    explanation.conflict.insert(explanation.conflict.end(), {id, fault.section});
  }
  sort_unique(explanation.conflict);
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

Semester pinned_without(const Faults& faults, const Semester& semester, const Timetable& held) {
  Semester pinned = with_locks_pinned(semester, held);
  // No time is open to those, so a partial timetable leaves them out.
  const Text lock_text = tr("its lock");
  for (const auto& [id, fault] : faults)
    pinned.unavailable.push_back(
        {{}, "", {every_day, 0, minutes_in_day}, {}, 0, lock_text.english(), {id}, lock_text});
  return pinned;
}

}  // namespace

Semester with_locks_kept(const Semester& semester, const Timetable& held) {
  return pinned_without(faulty_locks(semester, held), semester, held);
}

Answer solve_around_locks(const Semester& semester, const Timetable& held, SolveOptions options) {
  const auto start = std::chrono::steady_clock::now();
  const Faults faults = faulty_locks(semester, held);
  const Semester pinned = pinned_without(faults, semester, held);
  if (auto& limit = options.search.time_limit)
    *limit -= std::min<Run::Seconds>(*limit, std::chrono::steady_clock::now() - start);
  if (options.from) options.from->locked.clear();
  Answer answer = solve_pinned(pinned, held.locked, options);
  check_against(semester, answer);

  if (faults.empty())
    name_locks(semester, held, answer.explanation);
  else if (options.explain)
    answer.explanation = explain_faults(faults);
  for (Unplaced& left : answer.unplaced)
    if (faults.contains(left.section)) set_words(left.reason, left.wording, faults.at(left.section).text);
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

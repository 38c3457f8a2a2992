// Sections that a timetable holds where they are.
#pragma once

#include <algorithm>
#include <horario/model/timetable.hpp>

#include "base/parts.hpp"

namespace horario::detail {

/// A pin of the semester excuses a section from its structures, its windows and some overlaps. A lock does
/// not.
[[nodiscard]] inline bool has_own_pin(const Section& section) {
  return !section.pin.empty() && !section.pin_is_lock;
}

/// Whether the semester pins both, and lets them share a time: they are cross-listed, or parts of one
/// section.
[[nodiscard]] inline bool may_be_pinned_together(const Section& a, const Section& b) {
  const bool tied = (a.cross_list && a.cross_list == b.cross_list) || (a.part_of && a.part_of == b.part_of);
  return tied && has_own_pin(a) && has_own_pin(b);
}

[[nodiscard]] inline bool is_locked(const Semester& semester, const Timetable& timetable, Id id) {
  return std::ranges::binary_search(timetable.locked, first_part(semester, id));
}

inline void set_lock(const Semester& semester, Timetable& timetable, Id id, bool locked) {
  std::vector<Id>& all = timetable.locked;
  const Id first = first_part(semester, id);
  std::erase(all, first);
  if (locked) all.insert(std::ranges::lower_bound(all, first), first);
}

/// `semester`, with each locked section pinned to its time, room and professor in `timetable`.
[[nodiscard]] Semester with_locks_pinned(Semester semester, const Timetable& timetable);

}  // namespace horario::detail

// Sections that a timetable holds where they are.
#pragma once

#include <algorithm>
#include <horario/model/timetable.hpp>

#include "base/parts.hpp"

namespace horario::detail {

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

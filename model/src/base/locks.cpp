#include "base/locks.hpp"

#include <utility>

#include "base/candidates.hpp"

namespace horario::detail {

Semester with_locks_pinned(Semester semester, const Timetable& timetable) {
  for (const Id first : timetable.locked)
    for (Id id = first, end = end_of_parts(semester, first); id != end; ++id) {
      Section& section = semester.sections.at(id);
      const auto& [block, room] = timetable.placements.at(id);
      if (block.empty()) continue;
      section.pin_is_lock = std::exchange(section.pin, block).empty();
      section.room_is_lock = section.room.empty();
      if (section.room_is_lock) section.room = room;
      const std::optional<Id> professor = appointed(timetable, id);
      if (!professor || !is_vacant(section) || !lists(section.candidates, *professor)) continue;
      // The rules of the other candidates must forget the section, and the chosen one's keep it.
      section.professors.push_back(*professor);
      drop_candidates(semester, id);
      section.professors.pop_back();
      section.candidates = {*professor};
    }
  return semester;
}

}  // namespace horario::detail

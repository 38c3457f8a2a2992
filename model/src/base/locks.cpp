#include "base/locks.hpp"

#include <utility>

#include "base/candidates.hpp"

namespace horario::detail {
namespace {

/// The candidate that the timetable gives the part, or else another part that must have the same one.
std::optional<Id> locked_candidate(const Semester& semester, const Timetable& timetable, Id id) {
  const Section& section = semester.sections[id];
  const Id first = first_part(semester, id);
  for (Id part = first; is_vacant(section) && part != end_of_parts(semester, first); ++part) {
    const std::optional<Id> professor = appointed(timetable, part);
    if (professor && lists(section.candidates, *professor) && !timetable.placements.at(part).block.empty() &&
        share_candidates(section, semester.sections[part]))
      return professor;
  }
  return std::nullopt;
}

}  // namespace

Semester with_locks_pinned(Semester semester, const Timetable& timetable) {
  std::vector<Appointment> kept;
  for (const Id first : timetable.locked)
    for (Id id = first, end = end_of_parts(semester, first); id != end; ++id) {
      if (const std::optional<Id> professor = locked_candidate(semester, timetable, id))
        kept.push_back({id, *professor});
      Section& section = semester.sections.at(id);
      const auto& [block, room] = timetable.placements.at(id);
      if (block.empty()) continue;
      section.pin_is_lock = std::exchange(section.pin, block).empty();
      section.room_is_lock = section.room.empty();
      if (section.room_is_lock) section.room = room;
    }
  for (const auto [id, professor] : kept) {
    // The rules of the other candidates must forget the section, and the chosen one's keep it.
    Section& section = semester.sections[id];
    section.professors.push_back(professor);
    drop_candidates(semester, id);
    section.professors.pop_back();
    section.candidates = {professor};
  }
  return semester;
}

}  // namespace horario::detail

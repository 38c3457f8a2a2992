// Every valid timetable of a tiny semester, by showing each candidate to the checker.
#pragma once

#include <algorithm>
#include <horario/model/check.hpp>
#include <limits>
#include <vector>

namespace horario::testing {

/// All that a section could be given: the pins of its class, or else any block and any listed room.
inline std::vector<Placement> candidate_placements(const Semester& semester, const Section& section) {
  Placement pinned{section.pin, section.room};
  for (const Section& other : semester.sections) {
    if (!section.meets_with || other.meets_with != section.meets_with) continue;
    if (pinned.block.empty()) pinned.block = other.pin;
    if (pinned.room.empty()) pinned.room = other.room;
  }
  std::vector<std::string> rooms;
  bool takes_none = section.roomless;
  bool may_take_none =
      section.roomless || std::count(section.prefers.begin(), section.prefers.end(), "") != 0;
  for (const Section& other : semester.sections) {
    if (!section.meets_with || other.meets_with != section.meets_with || other.roomless) continue;
    takes_none = false;
    may_take_none = may_take_none && std::count(other.prefers.begin(), other.prefers.end(), "") != 0;
  }
  if (pinned.room.empty() && !takes_none)
    for (const Room& room : semester.rooms) rooms.push_back(room.name);
  if (rooms.empty() || (may_take_none && pinned.room.empty())) rooms.push_back(pinned.room);
  std::vector<Placement> placements;
  for (const Block& block : pinned.block.empty() ? semester.blocks : std::vector{pinned.block})
    for (const std::string& room : rooms) {
      const Placement placement{block, room};
      if (std::count(placements.begin(), placements.end(), placement) == 0) placements.push_back(placement);
    }
  return placements;
}

/// Whether a partial timetable is past saving. A stranded section may yet be saved by one placed later.
inline bool beyond_repair(const Report& report) {
  return std::any_of(report.violations.begin(), report.violations.end(), [](const Violation& violation) {
    return violation.kind != "missing" && violation.kind != "cohort";
  });
}

inline void complete_timetable(const Semester& semester, Timetable& timetable, std::size_t next,
                               std::size_t limit, std::vector<Timetable>& found) {
  const Report report = check(semester, timetable);
  if (report.valid()) found.push_back(timetable);
  if (next == semester.sections.size() || beyond_repair(report)) return;
  for (const Placement& placement : candidate_placements(semester, semester.sections[next])) {
    if (found.size() >= limit) break;
    timetable.placements[next] = placement;
    complete_timetable(semester, timetable, next + 1, limit, found);
  }
  timetable.placements[next] = {};
}

/// The valid timetables, up to `limit` of them.
inline std::vector<Timetable> valid_timetables(const Semester& semester,
                                               std::size_t limit = std::numeric_limits<std::size_t>::max()) {
  Timetable timetable;
  timetable.placements.resize(semester.sections.size());
  std::vector<Timetable> found;
  complete_timetable(semester, timetable, 0, limit, found);
  return found;
}

}  // namespace horario::testing

// What counts as a move from an old timetable, written apart from the solver.
#pragma once

#include <horario/model/timetable.hpp>
#include <vector>

namespace horario::testing {

/// The sections that had a time or a room, and now have another.
inline std::vector<Id> moved_between(const Timetable& old, const Timetable& now) {
  std::vector<Id> moved;
  for (Id id = 0; id < old.placements.size(); ++id) {
    const auto& [block, room] = old.placements[id];
    const Placement& after = now.placements[id];
    if ((!block.empty() && block != after.block) ||
        (!room.empty() && !after.room.empty() && room != after.room))
      moved.push_back(id);
  }
  return moved;
}

}  // namespace horario::testing

#include "edit/reach.hpp"

#include "compile/semester.hpp"
#include "explain/excerpt.hpp"

namespace horario::detail {

Reach::Reach(const Semester& semester, const Timetable& timetable, std::span<const Id> members) {
  const std::string& present = timetable.placements[members.front()].room;
  if (const Semester alone = excerpt(semester, members, Rest::deleted); is_placeable(alone)) {
    const CompiledSemester compiled(alone, CompiledSemester::Repeats::kept, false);
    compiled.instance.time_sets.front().for_each([&](Time time) { open.insert(compiled.block(time)); });
    for (const Option& room : compiled.instance.rooms_of(0))
      if (room.id != no_room) rooms.emplace_back(compiled.room_name(room.id));
  }
  if (rooms.empty()) rooms = {present};
  std::stable_partition(rooms.begin(), rooms.end(), [&](const std::string& room) { return room == present; });
}

}  // namespace horario::detail

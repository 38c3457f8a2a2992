// The blocks and rooms that a class could have if no other were in the way.
#pragma once

#include <horario/model/timetable.hpp>
#include <set>
#include <span>

namespace horario::detail {

struct Reach {
  /// `members` are the sections of one class.
  Reach(const Semester& semester, const Timetable& timetable, std::span<const Id> members);

  std::set<Block> open;  ///< What its structures, windows, pins and unavailability leave.
  /// Its present room and then the cheapest, of those that suit it; or just the present one, or no name.
  std::vector<std::string> rooms;
};

}  // namespace horario::detail

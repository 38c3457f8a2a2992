// Sections that prefer some rooms, or need none.
#pragma once

#include <algorithm>
#include <horario/model/semester.hpp>
#include <string_view>

namespace horario::detail {

[[nodiscard]] inline bool may_lack_room(const Section& section) {
  return section.roomless || std::ranges::count(section.prefers, std::string_view()) != 0;
}

/// How many rooms the section prefers to this one. An empty name is no room.
[[nodiscard]] inline int rank_of_room(const Section& section, std::string_view room) {
  if (section.roomless) return 0;
  return static_cast<int>(std::ranges::find(section.prefers, room) - section.prefers.begin());
}

}  // namespace horario::detail

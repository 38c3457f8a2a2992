// Who teaches a section, and when and where it meets, each in one cell.
#pragma once

#include <horario/model/timetable.hpp>

#include "base/describe.hpp"

namespace horario::detail {

/// "Ana Ruiz; Luis Vega"
[[nodiscard]] inline std::string professor_names(const Semester& semester, const Section& section) {
  std::string names;
  for (const Id id : section.professors) names += (names.empty() ? "" : "; ") + semester.professors[id];
  return names;
}

/// "Mon Wed 07:00–08:15, A-101"
[[nodiscard]] inline std::string placement_cell(const Placement& placement) {
  const auto& [block, room] = placement;
  return format_block(block) + (block.empty() || room.empty() ? "" : ", ") + room;
}

}  // namespace horario::detail

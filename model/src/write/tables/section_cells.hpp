// Who teaches a section, and when and where it meets, each in one cell.
#pragma once

#include <horario/model/timetable.hpp>

#include "base/wording.hpp"

namespace horario::detail {

/// "Ana Ruiz; Luis Vega"
[[nodiscard]] inline std::string professor_names(const Semester& semester, const Section& section) {
  std::string names;
  for (const Id id : section.professors) names += (names.empty() ? "" : "; ") + semester.professors[id];
  return names;
}

/// "Mon Wed 07:00–08:15, A-101"
[[nodiscard]] inline Text placement_cell(const Placement& placement) {
  return joined({block_text(placement.block), Text(placement.room)}, ", ");
}

}  // namespace horario::detail

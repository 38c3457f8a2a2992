// What the text and the page say alike of a section's places.
#pragma once

#include <horario/model/options.hpp>
#include <horario/model/printable.hpp>

#include "base/candidates.hpp"
#include "base/describe.hpp"

namespace horario::detail {

[[nodiscard]] inline Move present_place(const Timetable& timetable, Id section) {
  return {section, timetable.placements[section], appointed(timetable, section)};
}

/// "Mon 09:00–10:00 in A with Ana", safe to print.
[[nodiscard]] inline std::string place_text(const Semester& semester, const Move& move) {
  const auto& [block, room] = move.placement;
  return printable((block.empty() ? "no time" : format_block(block)) + (room.empty() ? "" : " in " + room) +
                   (move.professor ? " with " + semester.professors.at(*move.professor) : ""));
}

/// Whether it is wrong whatever the other sections do.
[[nodiscard]] inline bool is_out_of_reach(const PlaceOption& option) {
  return std::ranges::any_of(option.violations, [](const Violation& violation) {
    return violation.kind == "window" || (violation.kind == "pin" && violation.sections.size() == 1);
  });
}

}  // namespace horario::detail

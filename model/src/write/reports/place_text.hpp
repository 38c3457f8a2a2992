// What the text and the page say alike of a section's places.
#pragma once

#include <algorithm>
#include <horario/model/options.hpp>

#include "base/candidates.hpp"
#include "base/wording.hpp"

namespace horario::detail {

[[nodiscard]] inline Move present_place(const Timetable& timetable, Id section) {
  return {section, timetable.placements[section], appointed(timetable, section)};
}

/// "Mon 09:00–10:00 in A with Ana". It is not yet safe to print.
[[nodiscard]] inline Text place_text(const Semester& semester, const Move& move) {
  const auto& [block, room] = move.placement;
  Text text = block.empty() ? tr("no time") : block_text(block);
  if (!room.empty()) text = tr_for("a time, and its room", "{} in {}", std::move(text), room);
  if (!move.professor) return text;
  return tr_for("a time, and its professor", "{} with {}", std::move(text),
                semester.professors.at(*move.professor));
}

/// Whether it is wrong whatever the other sections do.
[[nodiscard]] inline bool is_out_of_reach(const PlaceOption& option) {
  return std::ranges::any_of(option.violations, [](const Violation& violation) {
    return violation.kind == "window" || (violation.kind == "pin" && violation.sections.size() == 1);
  });
}

}  // namespace horario::detail

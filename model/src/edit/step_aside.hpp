// Clears a place in a timetable that is broken elsewhere. The solver knows only valid timetables, and would
// mend everything; here just those in the way move, each to a place that is free.
#pragma once

#include <horario/model/options.hpp>

namespace horario::detail {

/// Whether it breaks a rule other than `missing`, with or without the section.
[[nodiscard]] bool is_broken_elsewhere(const Semester& semester, const Timetable& timetable, Id section);

/// Solved, or else unknown. With `best` the others take their best free places, and otherwise their first.
[[nodiscard]] Clearing step_aside(const Semester& semester, const Timetable& old, const Move& move,
                                  bool best);

}  // namespace horario::detail

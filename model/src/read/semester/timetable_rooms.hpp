// The rooms of a timetable, held against those of its semester and those of its rows.
#pragma once

#include <horario/model/timetable.hpp>

#include "read/sheets/section_parts.hpp"

namespace horario::detail {

/// Every room that the semester names, as it first spells it.
[[nodiscard]] IdByName rooms_of(const Semester& semester);

/// Warns of a room of `read` that the section which starts at `first` was not given: a meeting has only one.
void warn_of_second_rooms(const Semester& semester, Id first, const SectionParts& read, const Sheet& sheet,
                          const Timetable& timetable, Problems& problems);

/// Spells as the semester does each room that differs from one of its own only in leading zeros.
void restore_zeros_of_rooms(const Semester& semester, const Sheet& sheet, Timetable& timetable,
                            Problems& problems);

}  // namespace horario::detail

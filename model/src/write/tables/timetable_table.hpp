#pragma once

#include <horario/model/timetable.hpp>

#include "base/table.hpp"

namespace horario::detail {

/// The table that every format shows: a header, then a row for each meeting time of each section.
[[nodiscard]] Table timetable_table(const Semester& semester, const Timetable& timetable);

}  // namespace horario::detail

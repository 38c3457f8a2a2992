// Several timetables of one semester, set against each other.
#pragma once

#include <horario/model/publish.hpp>

#include "base/table.hpp"

namespace horario::detail {

/// A row for each section, and a column for its time and room in each timetable.
[[nodiscard]] Table side_by_side(const Semester& semester, std::span<const NamedTimetable> timetables,
                                 const Language& language);

/// The quality figures of each.
[[nodiscard]] std::vector<Compared> measure_each(const Semester& semester,
                                                 std::span<const NamedTimetable> timetables);

}  // namespace horario::detail

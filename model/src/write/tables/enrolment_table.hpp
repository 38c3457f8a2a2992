// Which students take which sections.
#pragma once

#include <horario/model/language.hpp>
#include <horario/model/timetable.hpp>
#include <span>
#include <vector>

#include "base/table.hpp"

namespace horario::detail {

/// For each enrolment, its number among those under the same name, from 1.
[[nodiscard]] std::vector<int> batch_numbers(const Semester& semester, const Timetable& timetable);

/// A row for each section of each enrolment. `conflicts` are those of one student of each.
[[nodiscard]] Table enrolment_table(const Semester& semester, const Timetable& timetable,
                                    std::span<const int> conflicts, const Language& language);

}  // namespace horario::detail

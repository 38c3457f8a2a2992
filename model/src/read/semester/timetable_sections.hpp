// Which section of the semester each row of a timetable is about.
#pragma once

#include <horario/model/timetable.hpp>

#include "read/semester/lock_column.hpp"
#include "read/sheets/section_parts.hpp"

namespace horario::detail {

/// The rows of each section, under its first part. Those of no section become `extras`, one for each name. A
/// lock on such a row draws a warning.
[[nodiscard]] std::vector<TableRows> rows_of_sections(const Semester& semester, const Sheet& sheet,
                                                      const LockColumn& locks, std::vector<Extra>& extras,
                                                      Problems& problems);

}  // namespace horario::detail

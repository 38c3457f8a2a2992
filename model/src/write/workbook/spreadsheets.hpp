// Timetables for a spreadsheet program.
#pragma once

#include <horario/model/publish.hpp>

#include "base/problems.hpp"

namespace horario::detail {

/// Adds to `problems` what is known already to keep every timetable of `semester` out of a workbook.
void check_fits_workbook(const Semester& semester, Problems& problems);

/// The list of sections, grids by cohort, professor and room, the whole week, and the quality figures.
[[nodiscard]] std::string to_xlsx(const Semester& semester, const Timetable& timetable,
                                  const Language& language);
/// The timetables side by side, and their quality figures.
[[nodiscard]] std::string to_xlsx(const Semester& semester, std::span<const NamedTimetable> timetables,
                                  const Language& language);

}  // namespace horario::detail

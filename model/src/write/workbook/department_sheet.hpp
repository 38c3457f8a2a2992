// Every meeting of the week, listed by the hour of its start: too many are at once to draw to scale.
#pragma once

#include "write/workbook/grid_formats.hpp"

namespace horario::detail {

/// `quality` is that of `timetable`.
void add_department_sheet(WorkbookWriter& book, const GridFormats& formats, const Semester& semester,
                          const Timetable& timetable, const Quality& quality);

}  // namespace horario::detail

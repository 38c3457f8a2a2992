// Weeks drawn to scale in a workbook, one below the other and one to a printed page.
#pragma once

#include "write/workbook/grid_formats.hpp"

namespace horario::detail {

struct MarkedWeek {
  Audience audience;
  std::span<const Overlap> overlaps;
};

/// Adds a sheet called `name`, and further ones if it cannot hold all of `weeks`; none if there are none.
void add_grid_sheets(WorkbookWriter& book, const GridFormats& formats, const Semester& semester,
                     const Timetable& timetable, const Text& name, std::span<const MarkedWeek> weeks);

}  // namespace horario::detail

// A workbook's quality figures: in total, and by cohort, professor and room.
#pragma once

#include <horario/model/quality.hpp>

#include "write/workbook/workbook_writer.hpp"

namespace horario::detail {

void add_figure_sheets(WorkbookWriter& book, const Semester& semester, std::span<const Compared> all);

}  // namespace horario::detail

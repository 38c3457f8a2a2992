// Timetables for a spreadsheet program.
#pragma once

#include <horario/model/publish.hpp>

#include "base/table.hpp"

namespace horario::detail {

/// Without this at its start, Excel reads a CSV file in the system's old code page.
inline constexpr const char* excel_utf8_mark = "\xEF\xBB\xBF";

/// The list of sections, grids by cohort, professor and room, the whole week, and the quality figures.
[[nodiscard]] std::string to_xlsx(const Semester& semester, const Timetable& timetable);
/// The timetables side by side, and their quality figures.
[[nodiscard]] std::string to_xlsx(const Semester& semester, std::span<const NamedTimetable> timetables);

/// A row for each section, and a column for its time and room in each timetable.
[[nodiscard]] Table side_by_side(const Semester& semester, std::span<const NamedTimetable> timetables);

/// "Mon Wed 07:00–08:15, A-101"
[[nodiscard]] std::string placement_text(const Placement& placement);

void add_table_row(Table& table, const std::vector<std::string>& cells);

}  // namespace horario::detail

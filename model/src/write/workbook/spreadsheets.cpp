#include "write/workbook/spreadsheets.hpp"

#include "base/candidates.hpp"
#include "write/tables/enrolment_table.hpp"
#include "write/tables/side_by_side.hpp"
#include "write/tables/timetable_table.hpp"
#include "write/workbook/department_sheet.hpp"
#include "write/workbook/figure_sheets.hpp"
#include "write/workbook/grid_sheet.hpp"

namespace horario::detail {
namespace {

/// `semester` has the appointed among its professors.
void add_week_sheets(WorkbookWriter& book, const Semester& semester, const Timetable& timetable,
                     const Quality& quality) {
  const GridFormats formats(book);
  const auto add = [&](const std::string& name, std::vector<Audience> audiences, const auto& figures) {
    std::vector<MarkedWeek> weeks;
    for (std::size_t i = 0; i < audiences.size(); ++i) {
      // An empty page for an unused room would say no more than its figures do.
      if (!audiences[i].is_room || !audiences[i].sections.empty())
        weeks.push_back({std::move(audiences[i]), figures[i].overlaps});
    }
    add_grid_sheets(book, formats, semester, timetable, name, weeks);
  };
  std::vector<Audience> rooms;
  for (const RoomFigures& room : quality.occupancy.rooms) rooms.push_back({room.name, room.sections, true});
  add("Grid by cohort", cohort_audiences(semester), quality.cohorts);
  add("Grid by professor", professor_audiences(semester), quality.professors);
  add("Grid by room", std::move(rooms), quality.occupancy.rooms);
  add_department_sheet(book, formats, semester, timetable, quality);
}

}  // namespace

std::string to_xlsx(const Semester& semester, const Timetable& timetable) {
  WorkbookWriter book;
  book.add_list("sections", timetable_table(semester, timetable));
  const auto measured = measure_each(semester, std::array{NamedTimetable{"value", &timetable, ""}});
  const Quality& quality = measured.front().quality;
  if (!semester.students.empty())
    book.add_list("enrolments", enrolment_table(semester, timetable, quality.students.conflicts_each));
  add_week_sheets(book, *staffed(semester, timetable), timetable, quality);
  add_figure_sheets(book, semester, measured);
  return book.finish();
}

std::string to_xlsx(const Semester& semester, std::span<const NamedTimetable> timetables) {
  WorkbookWriter book;
  book.add_list("comparison", side_by_side(semester, timetables));
  add_figure_sheets(book, semester, measure_each(semester, timetables));
  return book.finish();
}

}  // namespace horario::detail

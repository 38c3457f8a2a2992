#include "write/workbook/spreadsheets.hpp"

#include "base/candidates.hpp"
#include "base/wording.hpp"
#include "read/sheets/source.hpp"
#include "write/tables/enrolment_table.hpp"
#include "write/tables/side_by_side.hpp"
#include "write/tables/timetable_table.hpp"
#include "write/tables/translated_list.hpp"
#include "write/workbook/department_sheet.hpp"
#include "write/workbook/figure_sheets.hpp"
#include "write/workbook/grid_sheet.hpp"

namespace horario::detail {
namespace {

/// `semester` has the appointed among its professors.
void add_week_sheets(WorkbookWriter& book, const Semester& semester, const Timetable& timetable,
                     const Quality& quality) {
  const GridFormats formats(book);
  const auto add = [&](const Text& name, std::vector<Audience> audiences, const auto& figures) {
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
  // Translators: A sheet's name has at most 31 characters, and the reader must know it: see is_for_show.
  add(tr_for("sheet", "Grid by cohort"), cohort_audiences(semester, book.language()), quality.cohorts);
  add(tr_for("sheet", "Grid by professor"), professor_audiences(semester), quality.professors);
  add(tr_for("sheet", "Grid by room"), std::move(rooms), quality.occupancy.rooms);
  add_department_sheet(book, formats, semester, timetable, quality);
}

}  // namespace

void check_fits_workbook(const Semester& semester, Problems& problems) {
  check_workbook_tools();
  const Text reason = tr("does not fit in a workbook, whose cells hold 32,767 characters");
  const Text fix = tr("Shorten it, or write .csv");
  const auto check_name = [&](std::string_view table, Row row, std::string_view column,
                              std::string_view name) {
    if (!fits_in_cell(name)) problems.errors.push_back(problem_at(table, row, column, name, reason, fix));
  };
  for (const Room& room : semester.rooms) check_name(schemas::rooms.name, room.row, "room", room.name);
  for (const Student& student : semester.students)
    check_name(schemas::students.name, student.row, "student", student.name);
  if (!semester.source || !semester.source->sections) return;
  const Sheet& sheet = *semester.source->sections;
  for (const std::size_t row : sheet.rows()) {
    for (std::size_t column = 0; column < sheet.width(); ++column) {
      if (!fits_in_cell(sheet.table().at(row, column)) && !sheet.is_superseded(column))
        problems.errors.push_back(sheet.problem(row, column, reason, fix));
    }
  }
}

std::string to_xlsx(const Semester& semester, const Timetable& timetable, const Language& language) {
  WorkbookWriter book(language);
  book.add_list(Text(schemas::sections.name),
                translated_list(timetable_table(semester, timetable), semester, language));
  const auto measured = measure_each(
      semester, std::array{NamedTimetable{tr_for("heading", "value").in(language), &timetable, ""}});
  const Quality& quality = measured.front().quality;
  if (!semester.students.empty())
    book.add_list(Text(schemas::enrolments.name),
                  enrolment_table(semester, timetable, quality.students.conflicts_each, language));
  add_week_sheets(book, *staffed(semester, timetable), timetable, quality);
  add_figure_sheets(book, semester, measured);
  return book.finish();
}

std::string to_xlsx(const Semester& semester, std::span<const NamedTimetable> timetables,
                    const Language& language) {
  WorkbookWriter book(language);
  book.add_list(tr_for("sheet", "comparison"), side_by_side(semester, timetables, language));
  add_figure_sheets(book, semester, measure_each(semester, timetables));
  return book.finish();
}

}  // namespace horario::detail

#include "write/tables/side_by_side.hpp"

#include "base/candidates.hpp"
#include "write/tables/section_cells.hpp"
#include "write/tables/table_rows.hpp"

namespace horario::detail {

Table side_by_side(const Semester& semester, std::span<const NamedTimetable> timetables,
                   const Language& language) {
  Table table;
  std::vector<std::string> cells;
  for (const Text& heading : {tr_for("heading", "course"), tr_for("heading", "section"),
                              tr_for("heading", "professor"), tr_for("heading", "differs")})
    cells.push_back(heading.in(language));
  for (const auto& named : timetables) cells.push_back(named.name);
  add_table_row(table, cells);
  for (Id id = 0; id < semester.sections.size(); ++id) {
    const Section& section = semester.sections[id];
    cells = {section.course, section.name, professor_names(semester, section), tr("no").in(language)};
    for (const auto& named : timetables) {
      const Placement& placement = named.timetable->placements.at(id);
      const std::optional<Id> professor = appointed(*named.timetable, id);
      if (placement != timetables.front().timetable->placements[id] ||
          professor != appointed(*timetables.front().timetable, id))
        cells[3] = tr("yes").in(language);
      cells.push_back(placement_cell(placement).in(language) +
                      (professor ? ", " + semester.professors.at(*professor) : ""));
    }
    add_table_row(table, cells);
  }
  return table;
}

std::vector<Compared> measure_each(const Semester& semester, std::span<const NamedTimetable> timetables) {
  std::vector<Compared> all;
  for (const auto& [name, timetable, note] : timetables)
    all.push_back({name, horario::measure(semester, *timetable, horario::check(semester, *timetable))});
  return all;
}

}  // namespace horario::detail

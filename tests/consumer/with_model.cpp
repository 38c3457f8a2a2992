// Solves a semester through the installed library: one professor, two sections, two blocks.
#include <horario/model/solve.hpp>

bool solves_a_semester() {
  horario::Semester semester;
  semester.professors = {"Professor 1"};
  semester.blocks = {{{.days = 1, .start = 480, .end = 540}}, {{.days = 1, .start = 540, .end = 600}}};
  semester.structures = {{.name = "hour", .blocks = {0, 1}}};
  for (const char* course : {"Algebra", "Biology"}) {
    horario::Section& section = semester.sections.emplace_back();
    section.course = course;
    section.professors = {0};
    section.structures = {0};
  }
  const horario::Answer answer = horario::solve(semester);
  if (answer.status != horario::Status::solved) return false;
  return answer.timetable.placements[0] != answer.timetable.placements[1];
}

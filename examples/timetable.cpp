// A timetable, by the timetabling library: two professors, and a cohort that takes four courses.
#include <horario/model.hpp>
#include <iostream>

using namespace horario;

int main() {
  Semester semester;
  semester.professors = {"Ada", "Ben"};

  // A class takes an hour, on Monday and Wednesday, from 9:00 to 13:00.
  constexpr Days monday_and_wednesday = 0b101;
  Structure twice_a_week{.name = "twice a week", .blocks = {}};
  for (Minute start = 9 * 60; start < 13 * 60; start += 60) {
    const Meeting meeting{monday_and_wednesday, start, static_cast<Minute>(start + 60)};
    twice_a_week.blocks.push_back(static_cast<Id>(semester.blocks.size()));
    semester.blocks.push_back({meeting});
  }
  semester.structures = {twice_a_week};

  // Sections, professors and structures are referred to by their positions.
  const auto add_section = [&](const char* course, Id professor) {
    Section& section = semester.sections.emplace_back();
    section.course = course;
    section.name = "1";
    section.professors = {professor};
    section.structures = {0};
  };
  add_section("Algebra", 0);
  add_section("Calculus", 0);
  add_section("Biology", 1);
  add_section("Chemistry", 1);
  semester.cohorts = {{.program = "Science", .term = "1", .courses = {{0}, {1}, {2}, {3}}}};

  const Answer answer = solve(semester);
  if (answer.status != Status::solved) {
    std::cerr << answer.explanation.text << '\n';
    return 1;
  }
  std::cout << to_text(semester, answer.timetable);
  return check(semester, answer.timetable).valid() ? 0 : 1;
}

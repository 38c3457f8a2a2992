#include <doctest/doctest.h>

#include <horario/model/publish.hpp>

#include "../io/scratch.hpp"

namespace horario::test {
namespace {

TEST_CASE("the starter solves as it is, and is never overwritten") {
  Scratch files;
  write_starter(files.path("s"));
  const Semester semester = read_semester(files.path("s"), Purpose::solve);
  CHECK(warnings(semester).empty());
  SolveOptions options;
  options.first = true;
  CHECK(solve(semester, options).status == Status::solved);
  CHECK_THROWS_AS(write_starter(files.path("s")), InputError);
  CHECK_THROWS_AS(write_starter(files.write("mine.xlsx", "mine")), InputError);
  CHECK(files.read("mine.xlsx") == "mine");
}

TEST_CASE("last term's timetable is valid in the semester made from it") {
  Scratch files;
  const Semester old = read_semester(files.write("old.csv",
                                                 "course,section,professor,days,start,end\n"
                                                 "A,1,Ana,Mon Wed,09:00,09:50\nA,1,Ana,Fri,09:00,11:00\n"
                                                 "B,1,Ana,Tue Thu,09:00,10:15\nC,1,Ana,Mon Wed,12:00,13:15\n"
                                                 "Thesis,1,Ana,,,\n"));
  CHECK(write_starter(files.path("s"), old) == std::vector<Id>{3});
  const Semester next = read_semester(files.path("s"), Purpose::solve);
  REQUIRE(next.structures.size() == 2);
  CHECK(next.structures[0].name == "2x50+1x120");
  CHECK(next.structures[1].blocks.size() == 2);
  for (const Section& section : next.sections) CHECK(section.pin.empty());
  Timetable timetable = pinned_timetable(old);
  timetable.placements.pop_back();
  CHECK(check(next, timetable).valid());
  CHECK(files.read("s/arranged.csv").find("Thesis,1,Ana") != std::string::npos);
}

TEST_CASE("a clash of last term does not make the next one impossible") {
  Scratch files;
  write_starter(files.path("s"),
                read_semester(files.write("old.csv",
                                          "course,professor,days,start,end\n"
                                          "A,Ana,Mon,09:00,10:00\nB,Ana,Mon,09:00,10:00\n")));
  CHECK(solve(read_semester(files.path("s"), Purpose::solve), {}).status == Status::solved);
}

TEST_CASE("last term's locks are not carried into the next, but a user's own column of that name is") {
  const auto next_heading = [](const std::string& headings, const std::string& cells) {
    Scratch files;
    const std::string old = "course,days,start,end," + headings + "\nA,Mon,09:00,10:00," + cells + '\n';
    write_starter(files.path("s"), read_semester(files.write("old.csv", old)));
    const std::string table = files.read("s/sections.csv");
    const std::size_t start = table.find("section,");
    return table.substr(start, table.find(",structure") - start);
  };
  CHECK(next_heading("locked,notes", "yes,new") == "section,notes");
  CHECK(next_heading("Locked", "") == "section");
  CHECK(next_heading("locked", "key 12") == "section,locked");
  CHECK(next_heading("locked,locked here", "no,yes") == "section,locked");
  CHECK(next_heading("locked,", "yes,unheaded") == "section,");
}

TEST_CASE("a text grid holds one person's week, in its days and without control codes") {
  Scratch files;
  const Semester semester = read_semester(files.write(
      "a.csv", "course,professor,days,start,end\nÓptica,Ana,Tue,09:00,10:00\nB\x1b,Luis,Mon,09:00,10:00\n"));
  const auto grid_of = [&](const char* professor) {
    PublishOptions options;
    options.professor = professor;
    return to_grid(semester, pinned_timetable(semester), options);
  };
  CHECK(grid_of("ana").find("\n│              │Óptica-1      │") != std::string::npos);
  CHECK(grid_of("Luis").find("Óptica") == std::string::npos);
  CHECK(grid_of("Luis").find('\x1b') == std::string::npos);
  CHECK_THROWS_AS(grid_of("Anna"), InputError);
}

}  // namespace
}  // namespace horario::test

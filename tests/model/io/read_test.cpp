#include <doctest/doctest.h>

#include <set>

#include "base/describe.hpp"
#include "base/wording.hpp"
#include "model/io/scratch.hpp"
#include "read/cells/cells.hpp"

namespace horario::test {
namespace {

std::string semester_errors(const std::string& path, Purpose purpose = Purpose::check) {
  return places_of_errors([&] { (void)read_semester(path, purpose); });
}

std::set<std::string> spelt_blocks(const Semester& semester) {
  std::set<std::string> blocks;
  for (const auto& structure : semester.structures) {
    for (const Id id : structure.blocks)
      blocks.insert(structure.name + ' ' + detail::block_text(semester.blocks[id]).english());
  }
  return blocks;
}

TEST_CASE("the built-in blocks are those of Spring and Fall together") {
  auto expected = spelt_blocks(read_semester(HORARIO_SOURCE_DIR "/datasets/spring-2020"));
  expected.merge(spelt_blocks(read_semester(HORARIO_SOURCE_DIR "/datasets/fall-2020")));
  Scratch files;
  const auto semester = read_semester(files.write("a.csv", "course,structure\nA,1;2;3;4;5;6\n"));
  CHECK(semester.blocks.size() == 447);
  CHECK(spelt_blocks(semester) == expected);
}

TEST_CASE("typed structures lie on the standard grid") {
  Scratch files;
  const auto semester = read_semester(files.write("a.csv", "course,structure\nA,3x50; 2 X 75\nB,1×150\n"));
  REQUIRE(semester.structures.size() == 3);
  CHECK(semester.structures[0].blocks.size() == 15);
  CHECK(semester.structures[1].blocks.size() == 2 * 10);
  CHECK(semester.structures[2].blocks.size() == 5 * 13);
  CHECK(spelt_blocks(semester).contains("3x50 Mon Wed Fri 21:00–21:50"));
  CHECK(spelt_blocks(semester).contains("2 X 75 Tue Thu 08:30–09:45"));
  CHECK(semester_errors(files.write("a.csv", "course,structure\nA,7x50;2x2;1x901;7\n")) ==
        "a.csv:2:structure:7x50\na.csv:2:structure:2x2\na.csv:2:structure:1x901\na.csv:2:structure:7\n");
}

TEST_CASE("cells are parsed strictly") {
  CHECK(detail::parse_weeks("1-3; 5") == 0b10111U);
  CHECK(detail::parse_weeks("1-64") == all_weeks);
  for (const char* bad : {"0", "65", "8-1", "1-", "x"}) CHECK(!detail::parse_weeks(bad));
  for (const char* bad : {"nan", "inf", "-1", "1e999", "5 points"}) CHECK(!detail::parse_amount(bad));
}

TEST_CASE("sections: synonyms, nobody, lists and numbering") {
  Scratch files;
  const auto semester = read_semester(files.write("a.csv",
                                                  "\xef\xbb\xbf COURSE ,Teacher,Meets_With\r\n\r\nA,\"Ruiz, "
                                                  "Ana; tba; Vega;Vega\",x\r\nB,Staff\r\nA,Vega,x"));
  REQUIRE(semester.sections.size() == 3);
  CHECK(semester.professors == std::vector<std::string>{"Ruiz, Ana", "Vega"});
  CHECK(semester.sections[0].professors == Ids{0, 1});
  CHECK(semester.sections[0].row == 3);
  CHECK(semester.sections[1].professors.empty());
  CHECK(semester.sections[2].name == "2");
  CHECK(semester.sections[2].meets_with == 0U);
  CHECK(warnings(semester).empty());
}

TEST_CASE("the rows of a section or block join in canonical form") {
  Scratch files;
  files.write("blocks.csv",
              "block,structure,days,start,end\n1,S,Thu,7:00,9:00\n1,S,Mon,8:00,9:00\n1,S,Tue,7:00,9:00\n");
  files.write("sections.csv", "course,section,days,start,end\nA,1,Tue Thu,7:00,9:00\nA,1,Mon,8:00,9:00\n");
  const auto semester = read_semester(files.folder());
  const Block expected{{0b1, 480, 540}, {0b1010, 420, 540}};
  CHECK(semester.blocks == std::vector{expected});
  REQUIRE(semester.sections.size() == 1);
  CHECK(semester.sections[0].pin == expected);
}

TEST_CASE("cohorts come from sections and from their own table") {
  Scratch files;
  files.write("sections.csv", "course,section,program,term\nA,1,P;Q,1\nA,2,P,01\nB,1,,2\nB,2,,2\n");
  files.write("cohorts.csv", "program,term,course,section\nP,1,B,\nQ,1,B,2\nP,1,A,1\n");
  const auto cohorts = read_semester(files.folder()).cohorts;
  REQUIRE(cohorts.size() == 2);
  CHECK(cohorts[0].courses == std::vector<Ids>{{0, 1}, {2, 3}});
  CHECK(cohorts[1].courses == std::vector<Ids>{{0}, {3}});
}

TEST_CASE("windows and unavailable times") {
  Scratch files;
  files.write("sections.csv", "course,professor,room\nA,Ana,R1\n");
  files.write("Windows.CSV", "terms,days,from,to,limit\n1-4; 7,Mon,7:00,9:00,1\n");
  files.write("unavailable.csv",
              "professor,room,days,from,to,cost\nAna,,Tue,7:00,8:00,2.5\n,R1,Wed,7:00,8:00,\n");
  const auto semester = read_semester(files.folder());
  REQUIRE(semester.windows.size() == 2);
  CHECK(semester.windows[0].last_term == 4);
  CHECK(semester.windows[1].first_term == 7);
  CHECK(semester.windows[1].limit == 1);
  REQUIRE(semester.unavailable.size() == 2);
  CHECK(semester.unavailable[0].cost == 2.5);
  CHECK(semester.unavailable[1].room == "R1");
  CHECK(!semester.unavailable[1].cost);
}

TEST_CASE("every error of every table is reported at once") {
  Scratch files;
  files.write("sections.csv",
              "course,section,Teacher,Term,structure,days,start,end\n"
              "A,1,Ana,1,3x50\nA,1,Ana,1,3x50\nB,1,Ana,first,9\nC,1,Ana,1,,Mon,13:00,02:00\n"
              "D,1,Ana,1,,Mon,13:00\nE,1,Ana,1\n,1,Ana,1,1,,,,stray\nF,1,Ana,1,,Mon,7:00,8:00\nF,1,Eva,1,,"
              "Tue,7:00,8:00\n");
  files.write("windows.csv", "terms,days,from,to\n1,Mon,7:00,20:00\n4-1,Mon,7:00,20:00\n");
  files.write("cohorts.csv", "program,term,course,section\nP,1,Z,\nP,1,A,9\n");
  files.write("unavailable.csv", "professor,days,from,to\nAnna,Mon,7:00,8:00\n");
  files.write("blokcs.csv", "");
  files.write("rules.csv", "");
  files.write("timetable.csv", "");
  CHECK(semester_errors(files.folder(), Purpose::solve) ==
        "blokcs.csv:0::\ncohorts.csv:2:course:Z\ncohorts.csv:3:section:9\nrules.csv:0::\n"
        "sections.csv:3:section:1\nsections.csv:4:structure:9\nsections.csv:4:Term:first\n"
        "sections.csv:5:end:02:00\nsections.csv:6:end:\nsections.csv:7:structure:\n"
        "sections.csv:8:9:stray\nsections.csv:8:course:\n"
        "unavailable.csv:2:professor:Anna\nwindows.csv:3:terms:4-1\n");
}

TEST_CASE("bad weeks that a later row repeats are one error") {
  Scratch files;
  CHECK(semester_errors(files.write("a.csv", "course,section,structure,weeks\nA,1,2x50,99\nA,1,1x100,\n")) ==
        "a.csv:2:weeks:99\n");
}

TEST_CASE("files that are no table are refused") {
  Scratch files;
  CHECK(semester_errors(files.path("absent.csv")) == "absent.csv:0::\n");
  CHECK(semester_errors(files.write("a.csv", "")) == "a.csv:0::\n");
  CHECK(semester_errors(files.write("a.csv", "course\n")) == "a.csv:0::\n");
  CHECK(semester_errors(files.write("a.csv", "name\nA\n")) == "a.csv:1:course:\n");
  CHECK(semester_errors(files.write("a.csv", "course,Course\nA,B\n")) == "a.csv:1:2:Course\n");
  CHECK(semester_errors(files.write("a.csv", "course\nA\n\"B\nC\n")) == "a.csv:3:1:\"B\n");
  CHECK(semester_errors(files.write("a.csv", "course\n\x81ptica\n")) == "a.csv:2::\n");
  CHECK(semester_errors(files.write("a.json", std::string(100000, '['))) == "a.json:0::\n");
}

TEST_CASE("a heading that is nearly a known one draws a warning") {
  Scratch files;
  const auto found = warnings(read_semester(files.write("a.csv", "course,proffesor,campus\nA,Ana,North\n")));
  REQUIRE(found.size() == 1);
  CHECK(found[0].value == "proffesor");
}

TEST_CASE("a timetable's rows are one block, or extras") {
  Scratch files;
  const auto semester =
      read_semester(files.write("a.csv", "course,structure\nA,2x75\nB,2x75\nC,2x75\nD,2x75\n"));
  const auto timetable =
      read_timetable(semester, files.write("t.csv",
                                           "course,section,days,start,end\n"
                                           "A,1,Mon,07:00,08:15\nA,1,Wed,07:00,08:15\n"
                                           "B,1,Mon Wed,07:00,08:15\nB,1,Tue Thu,07:00,08:15\n"
                                           "C,1,Fri,07:00,08:15\nC,1,Fri,07:00,08:15\n"
                                           "Z,1,Fri,07:00,08:15\nZ,1,Sat,07:00,08:15\n"));
  CHECK(timetable.placements[0].block == Block{{0b101, 420, 495}});
  CHECK(timetable.placements[3].block.empty());
  std::string extras;
  for (const auto& extra : timetable.extras) extras += extra.course + std::to_string(extra.row);
  CHECK(extras == "Z8B5C7");
}

}  // namespace
}  // namespace horario::test

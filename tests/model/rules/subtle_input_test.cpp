// Input that means more than it seems to: parts, dates, near names and locks.
#include <doctest/doctest.h>

#include <horario/model.hpp>

#include "model/io/scratch.hpp"

namespace horario::test {
namespace {

TEST_CASE_FIXTURE(Scratch, "rules on days and starts judge all the parts of a section together") {
  write("sections.csv", "course,section,structure\nA,1,1x60+1x60\nB,1,1x60+1x60\n");
  const auto timetable = [&](const char* name, const std::string& first, const std::string& second) {
    return write(name, "course,section,days,start,end\nA,1,Mon,09:00,10:00\nA,1,Wed,09:00,10:00\nB,1," +
                           first + "\nB,1," + second + '\n');
  };
  const std::string after = timetable("after.txt", "Mon,10:00,11:00", "Wed,10:00,11:00");
  const std::string beside = timetable("beside.txt", "Mon,09:00,10:00", "Thu,12:00,13:00");
  for (const std::string rule : {"same days", "back to back", "before", "same start"}) {
    CAPTURE(rule);
    write("rules.csv", "rule,courses\n" + rule + ",A; B\n");
    const Semester semester = read_semester(folder(), Purpose::solve);
    const bool by_start = rule == "same start";
    CHECK(check(semester, read_timetable(semester, by_start ? beside : after)).valid());
    const Report broken = check(semester, read_timetable(semester, by_start ? after : beside));
    REQUIRE(broken.violations.size() == 1);
    CHECK(broken.violations.front().sections == std::vector<Id>{0, 1, 2, 3});
    CHECK(solve(semester).status == Status::solved);
  }
}

TEST_CASE_FIXTURE(Scratch,
                  "a pin that starts on the day on which another ends clashes only if both meet then") {
  write("rules.csv", "rule,courses\napart,A; B\n");
  for (const std::string day : {"Mon", "Wed"}) {
    write("sections.csv", "course,professor,days,start,end,first date,last date\nA,Ana," + day +
                              ",09:00,10:00,2027-01-11,2027-03-03\nB,Ana," + day +
                              ",09:00,10:00,2027-03-03,2027-05-07\n");
    const Semester semester = read_semester(folder(), Purpose::solve);
    CHECK(check(semester).valid() == (day == "Mon"));
    CHECK(solve(semester).status == (day == "Mon" ? Status::solved : Status::impossible));
  }
}

TEST_CASE_FIXTURE(Scratch, "sections that share less than a week clash on those days alone") {
  write("blocks.csv", "structure,days,start,end\nm,Mon,09:00,10:00\n");
  for (const std::string start : {"2027-03-03", "2027-02-01"}) {
    write("sections.csv",
          "course,professor,structure,first date,last date\nA,Ana,m,2027-01-11,2027-03-03\nB,Ana,m," + start +
              ",2027-05-07\n");
    const Answer answer = solve(read_semester(folder(), Purpose::solve));
    // 3 March 2027 is a Wednesday.
    CHECK(answer.status == (start == "2027-03-03" ? Status::solved : Status::impossible));
  }
}

TEST_CASE_FIXTURE(Scratch, "a room is in the building whose whole name it starts with, in any case") {
  write("travel.csv", "building,other building,minutes\nNorte,Ágora,30\n");
  for (const std::string room : {"norte 1", "Norteño 1"}) {
    write("sections.csv",
          "course,professor,days,start,end,room\nA,Ana,Mon,09:00,10:00,ágora 1\nB,Ana,Mon,10:00,11:00," +
              room + '\n');
    CHECK(check(read_semester(folder())).valid() == (room == "Norteño 1"));
  }
}

TEST_CASE_FIXTURE(Scratch, "a name typed without its accents gets a hint") {
  write("sections.csv", "course,structure\nÓptica,2x75\nÉtica,2x75\n");
  write("rules.csv", "rule,courses\napart,Optica; Ética\n");
  CHECK_THROWS_WITH_AS(static_cast<void>(read_semester(folder())), doctest::Contains("Write \"Óptica\""),
                       InputError);
}

TEST_CASE_FIXTURE(Scratch,
                  "a feature without its accent, and an elective that no window holds, draw warnings") {
  write("sections.csv", "course,program,term,structure,needs\nA,P,7,2x75,computo\nB,,,2x75,kiln\n");
  write("rooms.csv", "room,capacity,features\nR,30,cómputo\n");
  write("windows.csv", "terms,days,from,to\n7,Mon Wed,12:00,21:00\n");
  write("cohorts.csv", "program,term,materias\nP,7,B\n");
  const std::vector<InputProblem> found = warnings(read_semester(folder()));
  REQUIRE(found.size() == 2);
  CHECK(found[0].fix == "Write \"cómputo\" if you mean that");
  CHECK(found[1].row == 3);
  CHECK(found[1].fix == "To keep it within them, write 7 under term");
}

TEST_CASE_FIXTURE(Scratch, "a holiday with one reading is taken in either order") {
  write("sections.csv", "course,structure\nA,2x75\n");
  write("holidays.csv", "date\n2027-11-15\n15/11/2027\n11/15/2027\n");
  const std::vector<DateRange> holidays = read_semester(folder()).holidays;
  REQUIRE(holidays.size() == 3);
  CHECK(std::ranges::count(holidays, holidays.front()) == 3);
  write("holidays.csv", "date\n02/11/2027\n");
  CHECK_THROWS_AS(static_cast<void>(read_semester(folder())), InputError);
}

TEST_CASE_FIXTURE(Scratch, "a lock, under its Spanish heading too, is what an explanation offers to lift") {
  write("sections.csv", "course,professor,structure\nA,Ana,1x60\n");
  write("unavailable.csv", "professor,days,from,to\nAna,Mon,07:00,12:00\n");
  const Semester semester = read_semester(folder(), Purpose::solve);
  SolveOptions options;
  options.from =
      read_timetable(semester, write("old.txt", "course,days,start,end,Anclada\nA,Mon,09:00,10:00,sí\n"));
  const Answer answer = solve(semester, options);
  REQUIRE(answer.status == Status::impossible);
  CHECK(std::ranges::count(answer.explanation.suggestions, "Unlock A-1 in the timetable",
                           &Suggestion::text) == 1);
  CHECK(answer.explanation.text.find("Clear the days") == std::string::npos);
}

TEST_CASE("a long value is not cut inside a character") {
  std::string value = "x";
  for (int i = 0; i < 60; ++i) value += "é";
  CHECK(InputProblem{"", 0, "", value, "is long", "Cut it"}.message().ends_with("é...\" is long. Cut it."));
}

}  // namespace
}  // namespace horario::test

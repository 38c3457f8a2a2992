// Rules, dates and buildings, where a section or a name is more than it seems.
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

TEST_CASE("a long value is not cut inside a character") {
  std::string value = "x";
  for (int i = 0; i < 60; ++i) value += "é";
  CHECK(InputProblem{"", 0, "", value, "is long", "Cut it"}.message().ends_with("é...\" is long. Cut it."));
}

}  // namespace
}  // namespace horario::test

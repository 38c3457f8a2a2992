// Examples small enough to work out on paper, and the wording of violations.
#include <doctest/doctest.h>

#include <stdexcept>

#include "naive_judge.hpp"

namespace horario::testing {
namespace {

constexpr Days monday = 1;
constexpr Days tuesday = 2;
constexpr Days saturday = 32;

/// Times are written as on a clock: 1340 is 13:40.
Block held_on(Days days, int start, int end) {
  const auto minute = [](int clock) { return static_cast<Minute>(clock / 100 * 60 + clock % 100); };
  return {{days, minute(start), minute(end)}};
}

/// One cohort that takes courses A, B, ..., each with its sections pinned as given.
Semester cohort_taking(const std::vector<std::vector<Block>>& courses) {
  Semester semester;
  semester.professors = {"Ana", "Luis"};
  semester.cohorts.push_back({"Physics", "3", {}});
  for (const std::vector<Block>& pins : courses) {
    Section section;
    section.course = static_cast<char>('A' + semester.cohorts[0].courses.size());
    Ids& open = semester.cohorts[0].courses.emplace_back();
    for (const Block& pin : pins) {
      section.name = std::to_string(open.size() + 1);
      section.pin = pin;
      open.push_back(static_cast<Id>(semester.sections.size()));
      semester.sections.push_back(section);
    }
  }
  return semester;
}

std::string only_message(const Report& report) {
  REQUIRE(report.violations.size() == 1);
  CHECK_FALSE(report.cost);
  return report.violations[0].message;
}

TEST_CASE("a week costs its long gaps, its days and its excess") {
  Semester semester = cohort_taking({{held_on(monday | saturday, 800, 1200)},
                                     {held_on(monday, 1215, 1415)},
                                     {held_on(monday, 1431, 1501)}});
  CHECK(check(semester).cost == 16 + 60 * 3 + 2 * 30);
  semester.sections[1].professors = {0};
  CHECK(check(semester).cost == 256 + 30);
}

TEST_CASE("a class under two names is no clash, and its minutes count once") {
  Semester semester = cohort_taking({{held_on(monday, 800, 1300)}, {held_on(monday, 800, 1300)}});
  semester.meets_with = {"optics"};
  semester.sections[0].meets_with = semester.sections[1].meets_with = 0;
  CHECK(check(semester).cost == 60);
  semester.sections[1].pin.clear();
  CHECK(check(semester).unscheduled.empty());
  semester.sections[1].pin = held_on(tuesday, 800, 1300);
  CHECK(only_message(check(semester)) ==
        "A-1 meets on Mon 08:00–13:00 and B-1 meets on Tue 08:00–13:00, but they are one class, \"optics\"");
}

TEST_CASE("a clash names its people, its sections and the shared minutes") {
  Semester semester = cohort_taking({{held_on(tuesday, 1100, 1340), held_on(monday | tuesday, 1200, 1400)}});
  semester.sections[0].professors = {0};
  semester.sections[1].professors = {1, 0};
  CHECK(only_message(check(semester)) == "Ana has A-1 and A-2 on Tuesday 12:00–13:40");
  semester.sections[0].professors = {0, 1};
  CHECK(only_message(check(semester)) == "Ana and Luis have A-1 and A-2 on Tuesday 12:00–13:40");
}

TEST_CASE("a cohort violation blames only the overlaps that strand a section") {
  const Block early = held_on(monday, 800, 900);
  const Block late = held_on(monday, 900, 1000);
  const Block other_day = held_on(tuesday, 800, 900);
  const Block evening = held_on(tuesday, 1800, 1900);
  const Report report =
      check(cohort_taking({{early}, {early, late}, {other_day, evening}, {other_day, evening}}));
  CHECK(only_message(report) ==
        "Physics term 3 has no complete week for B-1: A-1 overlaps B-1 on Monday 08:00–09:00");
  CHECK(report.violations[0].sections == std::vector<Id>{1});
  CHECK(only_message(check(cohort_taking({{early}, {early}, {late}}))) ==
        "Physics term 3 has no complete week: A-1 overlaps B-1 on Monday 08:00–09:00. That strands A-1, B-1 "
        "and C-1");
  const std::string three_in_two =
      only_message(check(cohort_taking({{early, late}, {early, late}, {early, late}})));
  CHECK(three_in_two.find("B-2 overlaps C-2 on Monday 09:00–10:00") != std::string::npos);
}

TEST_CASE("a section with no time is unscheduled in an audit and missing from a timetable") {
  const Semester semester = cohort_taking({{held_on(monday, 800, 900)}, {Block{}}});
  const Report audit = check(semester);
  CHECK(audit.cost == 60);
  CHECK(audit.unscheduled == std::vector<Id>{1});
  Timetable timetable{{{held_on(monday, 800, 900), ""}, {}}, {}};
  CHECK(only_message(check(semester, timetable)) == "B-1 has no time in the timetable");
  timetable.placements.pop_back();
  CHECK_THROWS_AS((void)check(semester, timetable), std::invalid_argument);
}

TEST_CASE("extra rows are one violation a section") {
  const Semester semester = cohort_taking({{held_on(monday, 800, 900)}});
  Timetable timetable{{{held_on(monday, 800, 900), ""}}, {{"A", "1", 3}, {"A", "1", 4}}};
  CHECK(only_message(check(semester, timetable)) ==
        "A-1, in row 3 of the timetable, is placed a second time");
  timetable.extras = {{"Z", "", 0}};
  CHECK(only_message(check(semester, timetable)) == "Z is no section of the semester");
}

TEST_CASE("a cohort with 30 sections of each of six courses is priced without listing its weeks") {
  std::vector<Block> hours;
  for (int day = 0; day < 5; ++day) {
    for (int hour = 8; hour < 14; ++hour)
      hours.push_back(held_on(static_cast<Days>(1 << day), hour * 100, hour * 100 + 50));
  }
  // Any section can be one of six back to back on its day.
  CHECK(check(cohort_taking(std::vector(6, hours))).cost == 60);
}

}  // namespace
}  // namespace horario::testing

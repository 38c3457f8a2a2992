// Ten courses of ten sections give a student 11^10 choices, so neither solver nor checker can list them.
#include <doctest/doctest.h>

#include "model/stuck/draft.hpp"

namespace horario::testing::stuck {
namespace {

/// The planted timetable has a course's sections side by side, at 08:00, 10:00, 14:00 or 16:00 on three days.
Draft wide_cohort(const Rule& rule, bool professors_teach_every_course) {
  constexpr Id count = 10;
  constexpr int starts[] = {8 * hour, 10 * hour, 14 * hour, 16 * hour};
  Draft draft;
  const Id cohort = draft.add_cohort();
  Section section;
  section.structures = {draft.add_structure(single_days(5), hour, 8 * hour, 10 * hour)};
  for (Id course = 0; course < count; ++course) {
    section.course = "Course " + std::to_string(course + 1);
    const Block time{meeting(on_day(static_cast<int>(course / 4)), starts[course % 4], hour)};
    Ids sections;
    for (Id i = 0; i < count; ++i) {
      section.name = std::to_string(i + 1);
      section.professors = {professors_teach_every_course && course > 0 ? i : draft.add_professor()};
      sections.push_back(draft.add_section(section, {time, ""}));
    }
    draft.semester.cohorts[cohort].courses.push_back(sections);
  }
  draft.add_cohort_rule(rule, cohort);
  return draft;
}

void expect_wide_cohort_solved(const Rule& rule) {
  for (const bool shared_professors : {false, true}) {
    CAPTURE(shared_professors);
    const Draft draft = wide_cohort(rule, shared_professors);
    REQUIRE(check(draft.semester, draft.planted).valid());
    const Answer answer = solve_within_budget(draft.semester);
    REQUIRE(answer.status == Status::solved);
    CHECK(check(draft.semester, answer.timetable).valid());
  }
}

TEST_CASE("stuck: a wide cohort is held to three days") {
  expect_wide_cohort_solved(hard_rule(Rule::Kind::max_days, 3));
}

TEST_CASE("stuck: a wide cohort is held to four hours a day") {
  expect_wide_cohort_solved(hard_rule(Rule::Kind::max_hours_a_day, 4 * hour));
}

TEST_CASE("stuck: a wide cohort is held to two hours in a row") {
  expect_wide_cohort_solved(hard_rule(Rule::Kind::max_hours_in_a_row, 2 * hour));
}

TEST_CASE("stuck: a wide cohort keeps its lunch break") {
  expect_wide_cohort_solved(lunch_rule(hour, 12 * hour, 14 * hour));
}

}  // namespace
}  // namespace horario::testing::stuck

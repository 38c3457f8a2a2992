// One section too many is proved impossible within a budget of nodes, and without it there is a timetable.
#include <doctest/doctest.h>

#include <set>

#include "model/stuck/staging.hpp"
#include "support/random_semester.hpp"

namespace horario::testing::stuck {
namespace {

using Family = Crowd (*)(Dice&);

constexpr unsigned seeds_of_family = 24;

/// Every twelve seeds run through the bearers, alone and hidden, with rooms and without.
Staging staging_for(const Crowd& crowd, unsigned seed) {
  const Bearer bearer = crowd.rules.empty() ? Bearer::nobody : static_cast<Bearer>(1 + seed % 3);
  return {bearer, seed / 3 % 2 == 1, seed / 6 % 2 == 1};
}

void expect_refuted(const Semester& semester, const Crowd& crowd) {
  const Answer answer = solve_within_budget(semester);
  CHECK(answer.status == Status::impossible);
  if (answer.status != Status::impossible) return;
  const Explanation& explanation = answer.explanation;
  CAPTURE(explanation.text);
  const auto names = [&](const std::string& words) {
    return explanation.text.find(words) != std::string::npos;
  };
  // The crowd's rules come first in the table, and each is needed.
  for (std::size_t i = 0; i < crowd.rules.size(); ++i)
    CHECK(names("(rules, row " + std::to_string(first_row + i) + ')'));
  if (!crowd.halls.empty()) CHECK(names("Hall "));

  // Without any one course of the crowd the others fit.
  std::set<std::string> blamed;
  for (const Id id : explanation.conflict)
    if (semester.sections[id].course.starts_with("Crowded")) blamed.insert(semester.sections[id].course);
  CHECK(blamed.size() == crowd.fitting.size() + 1);
  if (explanation.minimal) CHECK(explanation.conflict.size() == blamed.size());
}

void expect_solved(const Draft& draft) {
  REQUIRE(check(draft.semester, draft.planted).valid());
  const Answer answer = solve_within_budget(draft.semester);
  CHECK(answer.status == Status::solved);
  if (answer.status == Status::solved) CHECK(check(draft.semester, answer.timetable).valid());
}

void expect_one_too_many(Family family) {
  for (unsigned seed = 0; seed < seeds_of_family; ++seed) {
    CAPTURE(seed);
    Dice dice(seed);
    const Crowd crowd = family(dice);
    expect_refuted(Stager(crowd, staging_for(crowd, seed)).make(true).semester, crowd);
    expect_solved(Stager(crowd, staging_for(crowd, seed)).make(false));
  }
}

TEST_CASE("stuck: days and hours") { expect_one_too_many(days_and_hours); }
TEST_CASE("stuck: hours a day") { expect_one_too_many(hours_a_day); }
TEST_CASE("stuck: lunch") { expect_one_too_many(lunch); }
TEST_CASE("stuck: hours in a row") { expect_one_too_many(hours_in_a_row); }
TEST_CASE("stuck: different days") { expect_one_too_many(different_days); }
TEST_CASE("stuck: minimum gap") { expect_one_too_many(minimum_gap); }
TEST_CASE("stuck: few days") { expect_one_too_many(few_days); }
TEST_CASE("stuck: long classes in rooms") { expect_one_too_many(long_classes); }
TEST_CASE("stuck: mixed days in rooms") { expect_one_too_many(mixed_days); }
TEST_CASE("stuck: room features") { expect_one_too_many(room_features); }
TEST_CASE("stuck: too few rooms") { expect_one_too_many(too_few_rooms); }

/// Gives every professor and cohort load rules that no timetable can break.
Draft with_harmless_rules(Draft draft) {
  for (const Rule& rule :
       {hard_rule(Rule::Kind::max_days, days_in_week), hard_rule(Rule::Kind::max_hours_a_day, minutes_in_day),
        hard_rule(Rule::Kind::max_hours_in_a_row, minutes_in_day), lunch_rule(hour, 4 * hour, 6 * hour)}) {
    for (Id id = 0; id < draft.semester.professors.size(); ++id) draft.add_professor_rule(rule, id);
    for (Id id = 0; id < draft.semester.cohorts.size(); ++id) draft.add_cohort_rule(rule, id);
  }
  return draft;
}

TEST_CASE("stuck: harmless rules hide neither a proof nor a timetable") {
  unsigned seed = 0;
  for (const Family family : {days_and_hours, hours_a_day, lunch, hours_in_a_row, different_days, minimum_gap,
                              few_days, long_classes, mixed_days, room_features, too_few_rooms})
    for (int turn = 0; turn < 2; ++turn, ++seed) {
      CAPTURE(seed);
      Dice dice(seed);
      const Crowd crowd = family(dice);
      expect_refuted(with_harmless_rules(Stager(crowd, staging_for(crowd, seed)).make(true)).semester, crowd);
      expect_solved(with_harmless_rules(Stager(crowd, staging_for(crowd, seed)).make(false)));
    }
}

TEST_CASE("stuck: harmless rules leave the verdict on a random semester as it was") {
  std::set<Status> verdicts;
  for (unsigned seed = 0; seed < 100; ++seed) {
    CAPTURE(seed);
    Draft draft;
    draft.semester =
        random_semester(seed, {.sections = 12, .blocks = 14, .professors = 5, .feature_percent = 6});
    if (seed % 2 == 0)
      for (const char* name : {"A", "B"}) draft.add_room(name, 30);
    const Status status = solve_within_budget(draft.semester).status;
    CHECK(solve_within_budget(with_harmless_rules(draft).semester).status == status);
    verdicts.insert(status);
  }
  CHECK(verdicts == std::set{Status::solved, Status::impossible});
}

TEST_CASE("stuck: real semesters are solved under harmless rules") {
  for (const std::string name : {"spring-2020", "fall-2020"}) {
    CAPTURE(name);
    Draft draft;
    draft.semester = read_semester(HORARIO_SOURCE_DIR "/datasets/" + name, Purpose::solve);
    draft.planted = solve_within_budget(draft.semester).timetable;
    expect_solved(with_harmless_rules(draft));
  }
}

}  // namespace
}  // namespace horario::testing::stuck

// The checker against a judge that counts minutes and lists every week.
#include <doctest/doctest.h>

#include "check/cohort_weeks.hpp"
#include "naive_judge.hpp"
#include "support/brute_force.hpp"
#include "support/random_semester.hpp"

namespace horario::testing {
namespace {

Timetable careless_timetable(const Semester& semester, Dice& dice) {
  Timetable timetable;
  for (const Section& section : semester.sections) {
    const std::vector<Placement> candidates = candidate_placements(semester, section);
    Placement placement = candidates[dice.below(candidates.size())];
    if (dice.chance(3)) placement.block = random_block(dice);
    if (dice.chance(10)) placement.room = "A";
    timetable.placements.push_back(placement);
  }
  return timetable;
}

Weights unusual_weights(Dice& dice) {
  return {dice.between(0, 6) / 2.0, 30.0 * dice.between(0, 4), dice.between(1, 6) / 2.0,
          1.0 * dice.between(0, 4), dice.between(0, 4) / 4.0,  10 * dice.between(0, 4),
          60 * dice.between(1, 6)};
}

/// One cohort of short pinned sections, spread thinly enough that it has many weeks and many gaps.
Semester cohort_with_many_weeks(Dice& dice) {
  Semester semester;
  if (dice.chance(60)) semester.weights = unusual_weights(dice);
  const int half_term_percent = dice.chance(30) ? 40 : 0;
  semester.cohorts.emplace_back();
  for (int course = dice.between(3, 5); course > 0; --course) {
    Ids& open = semester.cohorts[0].courses.emplace_back();
    for (int i = dice.between(1, 4); i > 0; --i) {
      Section section;
      section.pin = random_block(dice);
      const auto later = static_cast<Minute>(5 * dice.between(0, 40));
      for (Meeting& meeting : section.pin) {
        meeting.start = static_cast<Minute>(meeting.start + later);
        meeting.end = static_cast<Minute>(meeting.end + later);
      }
      if (!open.empty() && dice.chance(15)) section.pin = semester.sections.back().pin;
      if (dice.chance(half_term_percent)) section.weeks = dice.chance(50) ? 1 : 2;
      open.push_back(static_cast<Id>(semester.sections.size()));
      semester.sections.push_back(section);
    }
  }
  return semester;
}

/// Brief meetings on one day, where the cheapest week turns on which gaps fall within passing time.
void crowd_into_one_day(Semester& semester, Dice& dice) {
  semester.weights.passing = dice.between(10, 50);
  for (Section& section : semester.sections) {
    const int start = 8 * 60 + dice.between(0, 200);
    section.pin = {{1, static_cast<Minute>(start), static_cast<Minute>(start + dice.between(5, 20))}};
  }
}

void check_week_is_real(const NaiveJudge& judge, const Cohort& cohort, const std::vector<Id>& week) {
  REQUIRE(week.size() == cohort.courses.size());
  for (std::size_t a = 0; a < week.size(); ++a) {
    CHECK(std::count(cohort.courses[a].begin(), cohort.courses[a].end(), week[a]) == 1);
    for (std::size_t b = 0; b < a; ++b) CHECK_FALSE(judge.clash(week[a], week[b]));
  }
}

TEST_CASE("counts by kind and cost equal the naive judge's") {
  KindCounts seen;
  for (unsigned seed = 0; seed < 2000; ++seed) {
    CAPTURE(seed);
    Dice dice(~seed);
    Semester semester = random_semester(seed, {.sections = 8, .blocks = 10});
    if (dice.chance(50)) semester.weights = unusual_weights(dice);
    const Timetable timetable = careless_timetable(semester, dice);
    const NaiveJudge judge(semester, timetable);
    const Report report = check(semester, timetable);
    REQUIRE(count_kinds(report) == judge.counts);
    REQUIRE(report.cost.has_value() == judge.counts.empty());
    if (report.cost) CHECK(*report.cost == doctest::Approx(judge.cost));
    for (const auto& entry : judge.counts) ++seen[entry.first];
    if (report.valid()) ++seen["valid"];
  }
  for (const char* kind :
       {"valid", "pin", "structure", "window", "professor", "cohort", "limit", "room", "unavailable"}) {
    CHECK_MESSAGE(seen[kind] >= 20, std::string(kind));
  }
}

TEST_CASE("each section's cheapest week is the cheapest of all its weeks") {
  using detail::CohortWeeks;
  for (unsigned seed = 0; seed < 600; ++seed) {
    CAPTURE(seed);
    Dice dice(seed);
    Semester semester = cohort_with_many_weeks(dice);
    if (seed % 2 == 1) crowd_into_one_day(semester, dice);
    Timetable timetable;
    for (const Section& section : semester.sections) timetable.placements.push_back({section.pin, ""});
    const NaiveJudge judge(semester, timetable);
    const detail::Schedule schedule(semester);
    CohortWeeks weeks(schedule);
    for (const auto goal : {CohortWeeks::Goal::any_week, CohortWeeks::Goal::cheapest_week}) {
      weeks.search(semester.cohorts[0], goal);
      REQUIRE(weeks.members().size() == semester.sections.size());
      for (const CohortWeeks::Member& member : weeks.members()) {
        REQUIRE(weeks.stranded(member) == !judge.cheapest[0].contains(member.section));
        if (weeks.stranded(member)) continue;
        const std::vector<Id> week = weeks.week_of(member);
        check_week_is_real(judge, semester.cohorts[0], week);
        CHECK(week[member.course] == member.section);
        if (goal == CohortWeeks::Goal::any_week) continue;
        CHECK(weeks.cost_of(member) == doctest::Approx(judge.cheapest[0].at(member.section)));
        CHECK(weeks.cost_of(member) == doctest::Approx(judge.week_cost(week)));
      }
    }
  }
}

int count_valid_naively(const Semester& semester, Timetable& timetable) {
  const std::size_t next = timetable.placements.size();
  if (next == semester.sections.size()) return NaiveJudge(semester, timetable).counts.empty() ? 1 : 0;
  int count = 0;
  for (const Placement& placement : candidate_placements(semester, semester.sections[next])) {
    timetable.placements.push_back(placement);
    count += count_valid_naively(semester, timetable);
    timetable.placements.pop_back();
  }
  return count;
}

TEST_CASE("the enumerator's pruning loses no valid timetable") {
  int possible = 0;
  for (unsigned seed = 0; seed < 100; ++seed) {
    CAPTURE(seed);
    const Semester semester = random_semester(seed, {.sections = 4, .blocks = 3});
    Timetable timetable;
    const int count = count_valid_naively(semester, timetable);
    CHECK(static_cast<int>(valid_timetables(semester).size()) == count);
    if (count > 0) ++possible;
  }
  CHECK(possible >= 20);
  CHECK(possible <= 80);
}

}  // namespace
}  // namespace horario::testing

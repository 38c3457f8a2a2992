#include <doctest/doctest.h>

#include <horario/model/quality.hpp>

#include "model/io/scratch.hpp"

namespace horario::test {
namespace {

class PinnedCohort : public Scratch {
 public:
  Semester semester = read_semester(write("a.csv",
                                          "course,professor,program,term,days,start,end\n"
                                          "A,Ana,P,1,Mon,08:00,09:00\n"
                                          "B,Ana,P,1,Mon,11:00,12:00\n"
                                          "B,Luis,P,1,Tue,07:00,08:00\n"));
  Timetable timetable = pinned_timetable(semester);

  [[nodiscard]] Quality measured() const { return measure(semester, timetable, check(semester, timetable)); }
};

TEST_CASE_FIXTURE(PinnedCohort, "figures equal those worked out on paper") {
  // A and B-2 take the week of two days (120); B-1 takes the one with a gap of two hours (180).
  const Quality quality = measured();
  const CohortFigures& cohort = quality.cohorts.at(0);
  REQUIRE(cohort.week);
  CHECK(cohort.week->idle_hours == doctest::Approx(2.0 / 3));
  CHECK(cohort.week->days == doctest::Approx(5.0 / 3));
  CHECK(cohort.week->longest_gap == 120);
  CHECK(cohort.week->earliest_start == 7 * 60);
  CHECK(cohort.week->latest_end == 12 * 60);
  CHECK(cohort.weeks.at(0).sections == std::vector<Id>{0, 2});
  CHECK(cohort.cost == 140);
  CHECK(quality.professors.at(0).cost == 90);
  CHECK(quality.cost == 140 + 90 + 30);
}

TEST_CASE_FIXTURE(PinnedCohort, "a missing or clashing section leaves no figures to look good") {
  const Quality whole = measured();
  std::size_t untakeable = 1;
  SUBCASE("missing") { timetable.placements[1] = {}; }
  SUBCASE("clashing") { timetable.placements[1] = timetable.placements[0]; }
  SUBCASE("a whole course missing") {
    timetable.placements[0] = {};
    untakeable = 3;
  }
  const Quality quality = measured();
  CHECK(quality.untakeable == untakeable);
  CHECK(!quality.cost);
  CHECK(!quality.all_cohorts.week);
  CHECK(!quality.all_professors.week);
  CHECK(quality.professors[1].week);
  CHECK(!quality.professors[1].cost);
  CHECK(ranks(std::vector<Compared>{{"", quality}, {"", whole}}) == std::vector<std::size_t>{2, 1});
}

}  // namespace
}  // namespace horario::test

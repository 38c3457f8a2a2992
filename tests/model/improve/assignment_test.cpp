#include <doctest/doctest.h>

#include "search/annealing.hpp"
#include "search/territories.hpp"
#include "support/random_semester.hpp"
#include "support/random_walk.hpp"

namespace horario::testing {
namespace {

// One structure of hours from 08:00, a new one starting every `step` minutes of each day.
Semester with_hours(int days, int a_day, int step) {
  Semester semester;
  semester.structures.push_back({"hour", {}});
  for (int block = 0; block < days * a_day; ++block) {
    const auto start = static_cast<Minute>(480 + step * (block / days));
    semester.structures[0].blocks.push_back(static_cast<Id>(block));
    semester.blocks.push_back(
        {Meeting{static_cast<Days>(1 << block % days), start, static_cast<Minute>(start + 60)}});
  }
  return semester;
}

}  // namespace

TEST_CASE("after every move the incremental cost is the checker's, and only invalid moves are refused") {
  RandomWalk walk{.steps = 30, .most_moves = 3, .longest_skip = 6};
  for (unsigned seed = 0; seed < 400; ++seed) {
    CAPTURE(seed);
    Semester semester = random_semester(seed, {.sections = 9, .blocks = 12, .professors = 5});
    if (seed % 2 == 1) semester.weights = {2, 35, 3, 1.5, 0.25, 30, 100};
    walk.run(semester, seed);
  }
  CHECK(walk.made > 1000);
  CHECK(walk.refused > 1000);
}

TEST_CASE("a cohort with too many weeks to price exactly is still improved") {
  Semester semester = with_hours(5, 8, 60);
  semester.cohorts.push_back({"P", "1", std::vector<Ids>(4)});
  for (Id id = 0; id < 24; ++id) {
    semester.sections.emplace_back().structures = {0};
    semester.cohorts[0].courses[id % 4].push_back(id);
  }
  const detail::CompiledSemester compiled(semester);
  const SolveOptions options;
  detail::Run run(options);
  const detail::Solution start{detail::find_first(compiled.instance, run).places};
  REQUIRE_FALSE(detail::Assignment(compiled.instance, start, detail::Assignment::Use::annealing, 0).exact);
  const Report after =
      check(semester, compiled.timetable(detail::anneal(compiled.instance, start, {}, run).places));
  REQUIRE(after.valid());
  CHECK(*after.cost < *check(semester, compiled.timetable(start.places)).cost / 2);
}

TEST_CASE("threads that share one search keep professors, cohorts and rooms apart") {
  constexpr Id sections = 600;
  Semester semester = with_hours(3, 10, 30);
  semester.style = Style::compact;
  semester.professors.resize(sections / 3);
  semester.cohorts.resize(sections / 4);
  semester.rooms.resize(70);
  for (Id id = 0; id < semester.rooms.size(); ++id) semester.rooms[id].name = std::to_string(id);
  for (Id id = 0; id < sections; ++id) {
    Section& section = semester.sections.emplace_back();
    section.structures = {0};
    section.professors = {id % 10 == 0 ? id * 7 % (sections / 3) : id / 3};
    semester.cohorts[id / 4].courses.push_back({id});
  }
  const detail::CompiledSemester compiled(semester);
  detail::Random random(0);
  REQUIRE(2 * detail::Territories(compiled.instance, 3, random).deal(random) > sections);
  SolveOptions options;
  detail::Run run(options);
  const detail::Solution start{detail::find_first(compiled.instance, run).places};
  options.search.threads = 3;
  const Report after = check(
      semester, compiled.timetable(detail::anneal(compiled.instance, start, {.share = 0.05}, run).places));
  REQUIRE(after.valid());
  CHECK(*after.cost < 0.8 * *check(semester, compiled.timetable(start.places)).cost);
}

}  // namespace horario::testing

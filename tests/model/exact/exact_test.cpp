#include <doctest/doctest.h>

#include <horario/model/read.hpp>
#include <horario/model/solve.hpp>

#include "support/brute_force.hpp"
#include "support/moves.hpp"
#include "support/random_semester.hpp"

namespace horario::testing {
namespace {

/// Full of clashes, with some sections absent, some at times that are no block and some in other rooms.
Timetable careless_timetable(const Semester& semester, unsigned seed) {
  Dice dice(seed);
  Timetable old;
  old.placements.resize(semester.sections.size());
  for (Placement& placement : old.placements) {
    if (dice.chance(8)) continue;
    placement.block =
        dice.chance(8) ? random_block(dice) : semester.blocks[dice.below(semester.blocks.size())];
    if (dice.chance(15)) placement.room = "A";
  }
  return old;
}

/// The fewest moves of any of `timetables`, and the least cost with that many.
std::pair<std::size_t, double> best_of(const Semester& semester, const std::vector<Timetable>& timetables,
                                       const Timetable& old) {
  std::pair best(semester.sections.size() + 1, 0.0);
  for (const Timetable& timetable : timetables)
    if (const std::size_t moves = moved_between(old, timetable).size(); moves <= best.first)
      best = std::min(best, {moves, check(semester, timetable).cost.value()});
  return best;
}

void expect_best_repair(const Semester& semester, const std::vector<Timetable>& all, const Timetable& old) {
  const auto [moves, cost] = best_of(semester, all, old);
  for (const bool first : {true, false}) {
    SolveOptions options;
    options.from = old;
    options.first = first;
    const Answer answer = solve(semester, options);
    REQUIRE(answer.moved == moved_between(old, answer.timetable));
    REQUIRE(answer.moved.size() == moves);
    REQUIRE(answer.fewest_moves);
    REQUIRE(answer.optimal == !first);
    if (!first) REQUIRE(answer.report.cost.value() == doctest::Approx(cost).epsilon(1e-9));
  }
}

TEST_CASE("the optimum, the fewest moves and the cost among them equal brute force") {
  unsigned solved = 0;
  for (unsigned seed = 0; seed < 100; ++seed) {
    CAPTURE(seed);
    Semester semester = random_semester(seed);
    if (seed % 3 == 0) semester.weights = {1.5, 20, 3, 4, 0.25, 30, 100};
    const std::vector<Timetable> all = valid_timetables(semester);
    if (all.empty()) continue;
    ++solved;
    const Answer answer = solve(semester);
    REQUIRE(answer.optimal);
    REQUIRE(answer.report.cost.value() == doctest::Approx(best_of(semester, all, {}).second).epsilon(1e-9));
    for (unsigned variant = 0; variant < 3; ++variant)
      expect_best_repair(semester, all, careless_timetable(semester, 3 * seed + variant));
  }
  CHECK(solved > 25);
}

TEST_CASE("a proved optimum does not wait for the time limit") {
  SolveOptions options;
  options.search.time_limit = std::chrono::hours(100);
  CHECK(solve(read_semester(HORARIO_SOURCE_DIR "/tests/cases/first-try.csv"), options).optimal);
}

TEST_CASE("a stop after the first timetable returns it, and claims nothing") {
  const Semester semester = read_semester(HORARIO_SOURCE_DIR "/tests/cases/first-try.csv");
  std::stop_source stop;
  SolveOptions options;
  options.from = Timetable{std::vector<Placement>(semester.sections.size()), {}};
  options.from->placements[0].block = options.from->placements[3].block =
      semester.blocks[semester.structures[0].blocks.back()];
  options.search.stop = stop.get_token();
  options.progress = [&](const Progress& progress) {
    if (progress.phase == "repairing") stop.request_stop();
  };
  const Answer answer = solve(semester, options);
  CHECK(stop.stop_requested());
  CHECK(answer.status == Status::solved);
  CHECK(answer.report.valid());
  CHECK_FALSE(answer.optimal);
}

TEST_CASE("when one section loses its time, only it moves") {
  Semester semester = read_semester(HORARIO_SOURCE_DIR "/datasets/spring-2020");
  SolveOptions options;
  options.first = true;
  options.from = solve(semester, options).timetable;
  const Answer again = solve(semester, options);
  CHECK(again.timetable.placements == options.from->placements);
  CHECK(again.moved.empty());

  const Id professor = semester.sections[0].professors.at(0);
  semester.unavailable.push_back({professor, "", options.from->placements[0].block[0], std::nullopt, 0});
  options.first = false;
  const Answer answer = solve(semester, options);
  CHECK(answer.moved == std::vector<Id>{0});
  CHECK(answer.fewest_moves);
  CHECK(answer.optimal);
}

}  // namespace
}  // namespace horario::testing

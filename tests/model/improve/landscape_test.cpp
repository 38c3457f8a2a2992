#include "improve/landscape.hpp"

#include <doctest/doctest.h>

#include "improve/improve.hpp"
#include "solve/first.hpp"
#include "support/random_semester.hpp"

namespace horario::testing {

TEST_CASE("after every move the incremental cost is the checker's, and only invalid moves are refused") {
  unsigned made = 0;
  unsigned refused = 0;
  for (unsigned seed = 0; seed < 400; ++seed) {
    CAPTURE(seed);
    Semester semester = random_semester(seed, {.sections = 9, .blocks = 12, .professors = 5});
    if (seed % 2 == 1) semester.weights = {2, 35, 3, 1.5, 0.25, 30, 100};
    const detail::Choices choices(semester);
    const detail::First first = detail::find_first(choices, {});
    if (first.status != Status::solved) continue;
    detail::Landscape landscape(choices, first.values);
    Dice dice(seed);
    for (int step = 0; step < 30; ++step) {
      std::vector<engine::Value> values(landscape.values().begin(), landscape.values().end());
      std::vector<detail::Move> moves;
      for (Id var = dice.below(values.size()); var < values.size() && moves.size() < 3;
           var += 1 + dice.below(6)) {
        std::vector<engine::Value> open;
        landscape.open_to(var).for_each([&](engine::Value value) { open.push_back(value); });
        moves.push_back({var, values[var] = open[dice.below(open.size())]});
      }
      const Report report = check(semester, choices.timetable(values));
      const double before = landscape.cost();
      REQUIRE(landscape.apply(moves, 1e9) == report.valid());
      REQUIRE(landscape.cost() == doctest::Approx(report.cost.value_or(before)));
      ++(report.valid() ? made : refused);
    }
  }
  CHECK(made > 1000);
  CHECK(refused > 1000);
}

TEST_CASE("a cohort with too many weeks to price exactly is still improved") {
  Semester semester;
  semester.structures.push_back({"hour", {}});
  for (int block = 0; block < 40; ++block) {
    const auto start = static_cast<Minute>(480 + 60 * (block / 5));
    semester.structures[0].blocks.push_back(static_cast<Id>(block));
    semester.blocks.push_back(
        {Meeting{static_cast<Days>(1 << block % 5), start, static_cast<Minute>(start + 60)}});
  }
  semester.cohorts.push_back({"P", "1", std::vector<Ids>(4)});
  for (Id id = 0; id < 24; ++id) {
    semester.sections.emplace_back().structures = {0};
    semester.cohorts[0].courses[id % 4].push_back(id);
  }
  const detail::Choices choices(semester);
  const std::vector<engine::Value> start = detail::find_first(choices, {}).values;
  REQUIRE_FALSE(detail::Landscape(choices, start).exact());
  const SolveOptions options;
  detail::Run run(options);
  const Report after = check(semester, choices.timetable(detail::improve(choices, start, run)));
  REQUIRE(after.valid());
  CHECK(*after.cost < *check(semester, choices.timetable(start)).cost / 2);
}

}  // namespace horario::testing

// Random moves on a Landscape, each judged by the checker.
#pragma once

#include <doctest/doctest.h>

#include <horario/model/solve.hpp>

#include "improve/landscape.hpp"
#include "solve/first.hpp"
#include "support/random_semester.hpp"

namespace horario::testing {

struct RandomWalk {
  int steps;
  std::size_t most_moves;  ///< In one step.
  Id longest_skip;         ///< From one class that moves to the next.
  unsigned made = 0;
  unsigned refused = 0;

  /// Requires that just the valid steps are made, at the checker's cost. An impossible semester is skipped.
  void run(const Semester& semester, unsigned seed) {
    const detail::Choices choices(semester);
    const detail::First first = detail::find_first(choices, {});
    if (first.status != Status::solved) return;
    detail::Landscape landscape(choices, first.values);
    Dice dice(seed);
    for (int step = 0; step < steps; ++step) {
      std::vector<engine::Value> values(landscape.values().begin(), landscape.values().end());
      std::vector<detail::Move> moves;
      for (Id var = dice.below(values.size()); var < values.size() && moves.size() < most_moves;
           var += 1 + dice.below(longest_skip)) {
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
};

}  // namespace horario::testing

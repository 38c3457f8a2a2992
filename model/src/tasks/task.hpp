// One whole solve, for any format: a first timetable, the fewest moves, a lower cost, and alternatives.
#pragma once

#include "search/homes.hpp"
#include "search/run.hpp"

namespace horario::detail {

struct Task {
  const Instance& instance;
  /// The checker's cost. It throws if the solution is not valid.
  std::function<double(const Solution&)> judge;
  const Homes* homes = nullptr;
  std::vector<Id> roles{};  ///< For alternatives, as Distance takes them.
};

struct Outcome {
  struct Other {
    Solution solution;
    std::vector<Event> differing;  ///< From the best.
  };

  Solution best;
  bool optimal = false;
  bool fewest_moves = false;
  std::vector<Other> alternatives{};
  bool no_more_alternatives = false;
};

/// Does all that `run.options` ask for after the `first` valid solution.
[[nodiscard]] Outcome refine(const Task& task, Solution first, Run& run);

}  // namespace horario::detail

#pragma once

#include <horario/engine/options.hpp>
#include <horario/engine/values.hpp>
#include <vector>

namespace horario::engine {

struct Result {
  Status status = Status::unknown;
  std::vector<Value> values;  ///< For each variable, when solved.
  /// From solve(), most troublesome first. When impossible: variables that have no solution even alone, under
  /// the constraints among them, though not always the fewest. When unknown: those hardest to place.
  std::vector<Var> culprits;
  bool exhausted = false;  ///< No solution was left unvisited.
  Statistics statistics;   ///< `solutions` is the count.
};

}  // namespace horario::engine

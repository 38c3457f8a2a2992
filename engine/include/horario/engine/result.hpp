// A search's answer, and the assumptions that it may be asked under.
#pragma once

#include <horario/engine/integers.hpp>
#include <horario/engine/options.hpp>
#include <horario/engine/values.hpp>
#include <vector>

namespace horario::engine {

/// For one solve, `var` must take one of `values`.
struct Assumption {
  Var var;
  ValueSet values;
};

struct Result {
  Status status = Status::unknown;
  std::vector<Value> values;  ///< For each variable, when solved.
  /// From solve(), most troublesome first. When impossible: variables that have no solution even alone, under
  /// the constraints among them, though not always the fewest. When unknown: those hardest to place.
  std::vector<Var> culprits;
  bool exhausted = false;  ///< No solution was left unvisited.
  Statistics statistics;   ///< `solutions` is the count.
  /// From solve_assuming(), when impossible: the positions of assumptions that cannot all hold, though not
  /// always the fewest. If it is empty, the problem is impossible without any.
  std::vector<std::size_t> core{};
  double cost = 0;  ///< From minimise(), when solved.

  // These throw std::invalid_argument unless it is solved.
  [[nodiscard]] Int operator[](const IntVar& x) const { return Solution(values)[x]; }
  [[nodiscard]] bool operator[](const BoolVar& b) const { return Solution(values)[b]; }
};

}  // namespace horario::engine

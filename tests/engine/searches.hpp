// The ways in which the engine's tests search, and a problem whose answers are well known.
#pragma once

#include <algorithm>
#include <horario/engine.hpp>
#include <vector>

namespace horario::engine::testing {

using Tuple = std::vector<Value>;

/// Forward checking and chronological backtracking, against which the cleverer strategies are judged.
inline Options plain_search() {
  Options plain;
  plain.propagation = Propagation::fc;
  plain.order = Order::mrv;
  return plain;
}

inline std::vector<Options> every_strategy(std::uint64_t seed) {
  std::vector<Options> all;
  for (const auto& propagation : propagations)
    for (const auto& order : orders) {
      all.emplace_back().seed = seed;
      all.back().propagation = propagation.value;
      all.back().order = order.value;
    }
  return all;
}

struct Enumeration {
  std::vector<Tuple> solutions;  ///< Sorted, with any repeats left in.
  Result result;
};

inline Enumeration enumerate(const Problem& problem, const Options& options) {
  Enumeration all;
  all.result = for_each_solution(
      problem,
      [&](std::span<const Value> values) {
        all.solutions.emplace_back(values.begin(), values.end());
        return true;
      },
      options);
  std::sort(all.solutions.begin(), all.solutions.end());
  return all;
}

inline Problem queens(Value size) {
  Problem problem(size);
  std::vector<Var> columns;
  for (Value column = 0; column < size; ++column) columns.push_back(problem.add_variable());
  problem.all_different(columns);
  for (Value apart = 1; apart < size; ++apart) {
    const Conflicts diagonal(size, [apart](Value a, Value b) { return a + apart == b || b + apart == a; });
    for (Value column = 0; column + apart < size; ++column) problem.forbid(column, column + apart, diagonal);
  }
  return problem;
}

}  // namespace horario::engine::testing

// The three questions that the engine answers: one solution, every solution, and how many.
#pragma once

#include <horario/engine/detail/backtracking.hpp>
#include <horario/engine/options.hpp>
#include <horario/engine/problem.hpp>

namespace horario::engine {

struct Result {
  Status status = Status::unknown;
  std::vector<Value> values;  ///< For each variable, when solved.
  bool exhausted = false;     ///< No solution was left unvisited.
  Statistics statistics;      ///< `solutions` is the count.
};

/// Calls `visit(values)` for each solution, until it returns false. The result holds the last one.
template <std::predicate<std::span<const Value>> Visit>
Result for_each_solution(const Problem& problem, Visit visit, const Options& options = {}) {
  const detail::Network network(problem);
  detail::Backtracking search(network, options, detail::choose_kernel(options.isa, network.stride()));
  Result result;
  result.values.resize(problem.variables());
  result.exhausted = search.run([&](const detail::Store& store) {
    for (Var var = 0; var < problem.variables(); ++var) result.values[var] = store.first(var);
    return visit(std::span<const Value>(result.values));
  });
  result.statistics = search.statistics;
  result.status = result.exhausted ? Status::impossible : Status::unknown;
  if (result.statistics.solutions != 0)
    result.status = Status::solved;
  else
    result.values.clear();
  return result;
}

[[nodiscard]] inline Result solve(const Problem& problem, const Options& options = {}) {
  return for_each_solution(
      problem, [](std::span<const Value>) { return false; }, options);
}

/// The count is `statistics.solutions`, and is exact if `exhausted`.
[[nodiscard]] inline Result count_solutions(const Problem& problem, const Options& options = {}) {
  return for_each_solution(
      problem, [](std::span<const Value>) { return true; }, options);
}

}  // namespace horario::engine

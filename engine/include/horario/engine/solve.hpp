// The three questions that the engine answers: one solution, every solution, and how many.
#pragma once

#include <horario/engine/detail/backtracking.hpp>
#include <horario/engine/detail/dive.hpp>
#include <horario/engine/options.hpp>
#include <horario/engine/problem.hpp>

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

namespace detail {

template <class Visit>
Result enumerate(const Network& network, const Options& options, Kernel kernel, Visit visit) {
  Backtracking search(network, options, kernel);
  Result result;
  result.exhausted = search.run([&](const Store& store) {
    result.status = Status::solved;
    result.values.resize(network.variables());
    for (Var var = 0; var < network.variables(); ++var) result.values[var] = store.first(var);
    return visit(std::span<const Value>(result.values));
  });
  result.statistics = search.statistics;
  if (result.status == Status::solved) return result;
  if (result.exhausted) result.status = Status::impossible;
  for (Var var = 0; var < network.variables(); ++var) result.culprits.push_back(var);
  return result;
}

}  // namespace detail

/// Calls `visit(values)` for each solution, until it returns false. The result holds the last one.
template <std::predicate<std::span<const Value>> Visit>
Result for_each_solution(const Problem& problem, Visit visit, const Options& options = {}) {
  const detail::Network network(problem);
  return detail::enumerate(network, options, detail::choose_kernel(options.isa, network.stride()), visit);
}

[[nodiscard]] inline Result solve(const Problem& problem, const Options& options = {}) {
  const detail::Network network(problem);
  const detail::Kernel kernel = detail::choose_kernel(options.isa, network.stride());
  detail::Budget budget(options);
  Result result;
  if (!detail::dive(network, kernel, budget, result.statistics, result.values))
    return detail::enumerate(network, options, kernel, [](std::span<const Value>) { return false; });
  result.status = Status::solved;
  result.statistics.solutions = 1;
  return result;
}

/// The count is `statistics.solutions`, and is exact if `exhausted`.
[[nodiscard]] inline Result count_solutions(const Problem& problem, const Options& options = {}) {
  return for_each_solution(
      problem, [](std::span<const Value>) { return true; }, options);
}

}  // namespace horario::engine

// Branch and bound: chronological backtracking, under a ceiling that falls with each solution.
#pragma once

#include <horario/engine/detail/search/backtracking.hpp>
#include <horario/engine/result.hpp>

namespace horario::engine::detail {

inline Result branch_and_bound(const Network& network, Objective& objective, double ceiling,
                               const Options& options, Kernel kernel) {
  for (const Var var : objective.variables()) expect(var < network.variables(), "horario: no such variable");
  Result result;
  Budget budget(options);
  Inference inference(network, kernel, result.statistics);
  Store& store = inference.state.store;
  result.exhausted = store.first_empty() != no_var || !inference.start(options.propagation) ||
                     !inference.escalate(options.propagation) || !inference.bound(objective, ceiling);
  if (!result.exhausted) {
    std::vector<Value> values(network.variables());
    result.exhausted = backtrack_all(inference, options, budget, [&] {
      for (Var var = 0; var < network.variables(); ++var) values[var] = store.first(var);
      if (const double cost = objective.cost(values); cost < inference.ceiling) {
        ++result.statistics.solutions;
        result.values = values;
        inference.ceiling = result.cost = cost;
      }
      return true;
    });
  }
  if (result.exhausted) result.status = Status::impossible;
  if (result.statistics.solutions != 0) result.status = Status::solved;
  return result;
}

}  // namespace horario::engine::detail

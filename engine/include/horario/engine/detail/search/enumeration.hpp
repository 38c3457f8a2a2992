// Visits every solution, so it neither restarts nor breaks symmetry.
#pragma once

#include <horario/engine/detail/search/backtracking.hpp>
#include <horario/engine/result.hpp>

namespace horario::engine::detail {

template <class Visit>
Result enumerate(const Network& network, const Options& options, Kernel kernel, Visit visit) {
  Result result;
  Budget budget(options);
  Inference inference(network, kernel, result.statistics);
  const Store& store = inference.state.store;
  result.exhausted = store.first_empty() != no_var || !inference.start(options.propagation) ||
                     !inference.escalate(options.propagation);
  if (!result.exhausted) {
    result.values.resize(network.variables());
    result.exhausted = backtrack_all(inference, options, budget, [&] {
      ++result.statistics.solutions;
      for (Var var = 0; var < network.variables(); ++var) result.values[var] = store.first(var);
      return visit(std::span<const Value>(result.values));
    });
  }
  if (result.statistics.solutions != 0) {
    result.status = Status::solved;
  } else {
    result.values.clear();
    if (result.exhausted) result.status = Status::impossible;
  }
  return result;
}

}  // namespace horario::engine::detail

// Visits every solution, so it neither restarts nor breaks symmetry.
#pragma once

#include <horario/engine/detail/search/backtracking.hpp>
#include <horario/engine/detail/search/whole.hpp>
#include <horario/engine/result.hpp>

namespace horario::engine::detail {

template <class Visit>
Result enumerate(const Network& network, const Options& options, Kernel kernel, Visit visit) {
  Result result;
  WholeSearch whole(network, options, kernel, result.statistics);
  const Store& store = whole.inference.state.store;
  try {
    Status status = Status::impossible;
    if (whole.start(options.propagation, options.order == Order::automatic ? Order::mrv : options.order)) {
      Backtracking search(whole.inference, *whole.order, whole.budget, whole.random);
      while ((status = search.next()) == Status::solved) {
        ++result.statistics.solutions;
        result.values.resize(network.variables());
        for (Var var = 0; var < network.variables(); ++var) store.write(var, result.values.data());
        if (!visit(std::span<const Value>(result.values))) break;
      }
    }
    result.exhausted = status == Status::impossible;
  } catch (const Interrupted&) {
    result.exhausted = false;
  }
  conclude(result);
  return result;
}

}  // namespace horario::engine::detail

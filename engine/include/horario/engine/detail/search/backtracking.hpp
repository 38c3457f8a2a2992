// Chronological backtracking: try var = value, and on failure var != value.
#pragma once

#include <horario/engine/detail/budget.hpp>
#include <horario/engine/detail/order/choose.hpp>
#include <horario/engine/detail/propagation/inference.hpp>
#include <numeric>

namespace horario::engine::detail {

/// Calls `found()` at each solution of the variables in focus, and stops there if it returns false.
/// Returns whether the whole tree was searched. The root must be propagated, and `variables` at least the
/// number in focus.
template <class Found>
bool backtrack(Inference& inference, Ordering& order, std::size_t variables, Budget& budget, Found found) {
  struct Decision {
    Var var;
    Value value;
    std::size_t mark;
  };
  State& state = inference.state;
  Store& store = state.store;
  const Buffer<Decision> decisions(variables);
  std::size_t depth = 0;

  const auto propagate = [&](Var decided, bool alive) {
    if (state.blame({}, alive) && inference.propagate()) return true;
    ++state.statistics.failures;
    const std::array<Var, 2> involved{state.failure().kind == Cause::arc ? state.failure().index : decided,
                                      state.emptied() != no_var ? state.emptied() : decided};
    order.failed(decided, involved);
    return false;
  };

  for (;;) {
    bool alive = false;
    Var var = inference.objective != nullptr ? inference.objective->choose(Domains(store)) : no_var;
    expect(var == no_var || (var < store.variables() && !store.fixed(var)),
           "horario: choose an unfixed variable");
    if (var == no_var) var = order.select();
    if (var == no_var) {
      if (!found()) return false;
    } else {
      if (budget.spent(state.statistics)) return false;
      ++state.statistics.nodes;
      const Value value = state.network.first_choice(store, var);
      decisions[depth++] = {var, value, store.mark()};
      alive = propagate(var, store.assign(var, value));
    }
    while (!alive) {
      if (depth == 0) return true;
      const Decision last = decisions[--depth];
      order.undo(last.mark);
      inference.undo(last.mark);
      alive = propagate(last.var, store.remove(last.var, last.value));
    }
  }
}

/// The same over every variable, in the order that `options` name, or else by MRV.
template <class Found>
bool backtrack_all(Inference& inference, const Options& options, Budget& budget, Found found) {
  Random random(options.seed);
  Array<Var> all(inference.state.network.variables());
  std::iota(all.begin(), all.end(), 0);
  const auto order =
      make_ordering(options.order == Order::automatic ? Order::mrv : options.order, inference.state, random);
  order->focus(all);
  return backtrack(inference, *order, all.size(), budget, found);
}

}  // namespace horario::engine::detail

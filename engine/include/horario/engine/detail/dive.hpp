// One descent with forward checking and MRV that never backtracks. It settles most real problems, and it
// needs almost no trail, so it runs before anything else is built.
#pragma once

#include <horario/engine/detail/budget.hpp>
#include <horario/engine/detail/forward_checking.hpp>
#include <horario/engine/detail/mrv.hpp>

namespace horario::engine::detail {

/// Fills `values` and returns true if it reaches a solution. Failure proves nothing.
inline bool dive(const Network& network, Kernel kernel, Budget& budget, Statistics& statistics,
                 std::vector<Value>& values) {
  // Changes are forgotten after each node; a cascade too long for this room counts as a failure.
  Store store(network.domains(), network.stride(), kernel,
              128 + 2 * std::size_t{network.variables()} * network.lines());
  Tournament order(network.variables());
  for (Var var = 0; var < network.variables(); ++var)
    if (store.size(var) > 1) order.lower(var, mrv_key(network, var, store.size(var)));

  for (bool alive = check_root(network, store, statistics); alive;) {
    for (std::size_t head = 0; alive && head < store.mark(); ++head) {
      const Change change = store.change(head);
      if (change.after > 1) {
        order.lower(change.var, mrv_key(network, change.var, change.after));
      } else {
        order.set(change.var, Tournament::absent);
        alive =
            forward_check(network, store, change.var, statistics) && wake_customs(network, store, change.var);
      }
    }
    if (!alive) break;
    if (order.least() == Tournament::absent) {
      values.resize(network.variables());
      for (Var var = 0; var < network.variables(); ++var) values[var] = store.first(var);
      return true;
    }
    if (budget.spent(statistics)) return false;
    ++statistics.nodes;
    store.forget();
    const auto var = static_cast<Var>(order.least());
    alive = store.assign(var, store.first(var));
  }
  ++statistics.failures;
  return false;
}

}  // namespace horario::engine::detail

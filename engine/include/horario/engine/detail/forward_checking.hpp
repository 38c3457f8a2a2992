// Forward checking: once a variable is fixed, its neighbours lose the values that conflict with it.
#pragma once

#include <horario/engine/detail/network.hpp>

namespace horario::engine::detail {

/// `var` must be fixed. Returns false if a neighbour is left with no value.
inline bool forward_check(const Network& network, Store& store, Var var, Statistics& statistics) {
  const Value value = store.first(var);
  for (const Arc& arc : network.arcs(var)) {
    statistics.revisions += arc.neighbours();
    if (store.revise(arc.others, var, network.row(arc.rows, value)) != no_var) return false;
  }
  return true;
}

/// Tells the propagators of `var` that it is fixed.
inline bool wake_customs(const Network& network, Store& store, Var var) {
  Domains domains(store);
  for (const std::uint32_t custom : network.watchers(var))
    if (!network.custom(custom).propagate(domains, var)) return false;
  return true;
}

/// Propagates what holds before any decision. The changes that it makes are left on the trail to pass on.
inline bool check_root(const Network& network, Store& store, Statistics& statistics) {
  boost::container::small_vector<Var, 16> fixed;
  for (Var var = 0; var < network.variables(); ++var) {
    if (store.size(var) == 0) return false;
    if (store.fixed(var)) fixed.push_back(var);
  }
  Domains domains(store);
  for (std::uint32_t custom = 0; custom < network.customs(); ++custom)
    if (!network.custom(custom).propagate(domains, no_var)) return false;
  return std::all_of(fixed.begin(), fixed.end(), [&](Var var) {
    return forward_check(network, store, var, statistics) && wake_customs(network, store, var);
  });
}

}  // namespace horario::engine::detail

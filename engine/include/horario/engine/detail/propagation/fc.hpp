// Forward checking: once a variable is down to one value, its neighbours lose those that conflict with it.
#pragma once

#include <horario/engine/detail/propagation/filter.hpp>

namespace horario::engine::detail {

class ForwardChecking final : public Filter {
 public:
  bool narrowed(State& state, Var var) override { return !state.store.fixed(var) || check(state, var); }

  /// `var` must be fixed.
  static bool check(State& state, Var var) {
    const Value value = state.store.first(var);
    for (const Arc& arc : state.network.arcs(var))
      if (!state.revise(var, arc, state.network.row(arc.rows, value))) return false;
    return true;
  }
};

}  // namespace horario::engine::detail

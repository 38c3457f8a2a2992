// Plain backtracking: a fixed variable is checked against those already fixed, and nothing is pruned.
#pragma once

#include <horario/engine/detail/propagation/filter.hpp>

namespace horario::engine::detail {

class NoPropagation final : public Filter {
 public:
  bool narrowed(State& state, Var var) override {
    if (!state.store.fixed(var)) return true;
    const Value value = state.store.first(var);
    for (const Arc& arc : state.network.arcs(var))
      for (const Var& other : arc.others)
        if (other != var && state.store.fixed(other) &&
            !state.revise(var, {arc.rows, arc.columns, {&other, 1}, no_group},
                          state.network.row(arc.rows, value)))
          return false;
    return true;
  }
};

}  // namespace horario::engine::detail

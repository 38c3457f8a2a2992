// Arc consistency: a value goes if it conflicts with every value left to a neighbour. For blocks, that
// includes those that touch the minutes which all of the neighbour's remaining blocks cover.
#pragma once

#include <horario/engine/detail/propagation/fc.hpp>

namespace horario::engine::detail {

class ArcConsistency final : public Filter {
 public:
  explicit ArcConsistency(const Network& network) : mask_(network.stride()) {}

  bool narrowed(State& state, Var var) override {
    return state.store.fixed(var) ? ForwardChecking::check(state, var)
                                  : revise(state, var, state.network.arcs(var));
  }

  bool revise(State& state, Var var, std::span<const Arc> arcs) {
    const Word* rows = nullptr;
    bool any = false;
    for (const Arc& arc : arcs) {
      // One mask serves every arc with the same table.
      if (std::exchange(rows, arc.rows) != arc.rows) any = find_ruled_out(state, var, rows);
      if (any && !state.revise(var, arc, mask_.data())) return false;
    }
    return true;
  }

 private:
  /// Intersects the rows of the values of `var`. That is usually empty after the first and the last.
  bool find_ruled_out(const State& state, Var var, const Word* rows) {
    const std::uint32_t stride = state.store.stride();
    const Word* domain = state.store.domain(var);
    Word* mask = mask_.data();
    const Word* last = state.network.row(rows, last_bit(domain, stride));
    if (!intersects(state.network.row(rows, first_bit(domain, stride)), last, stride)) return false;
    std::copy_n(last, stride, mask);
    for (std::uint32_t word = 0; word < stride; ++word)
      for (Word rest = domain[word]; rest != 0; rest &= rest - 1) {
        const Word* row = state.network.row(rows, word * word_bits + lowest_bit(rest));
        Word left = 0;
        for (std::uint32_t w = 0; w < stride; ++w) left |= mask[w] &= row[w];
        if (left == 0) return false;
      }
    return true;
  }

  Buffer<Word> mask_;
};

}  // namespace horario::engine::detail

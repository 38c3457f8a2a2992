// Breaks the symmetry between variables with the same domain and groups, by keeping their values in order.
#pragma once

#include <horario/engine/detail/propagation/ac.hpp>

namespace horario::engine::detail {

class Symmetry final : public Filter {
 public:
  /// `store` must be at the root.
  Symmetry(const Network& network, const Store& store) : filter_(network) {
    for (Var var = 0; var < network.variables(); ++var) {
      const std::span<const Arc> arcs = network.arcs(var);
      if (!arcs.empty() && arcs.back().group != no_group && network.is_plain(var)) sorted_.push_back(var);
    }
    const auto compare = [&](Var x, Var y) {
      const std::span<const Arc> a = network.arcs(x);
      const std::span<const Arc> b = network.arcs(y);
      const auto groups = std::lexicographical_compare_three_way(
          a.begin(), a.end(), b.begin(), b.end(),
          [](const Arc& p, const Arc& q) { return p.group <=> q.group; });
      if (groups != 0) return groups;
      return std::lexicographical_compare_three_way(store.domain(x), store.domain(x + 1), store.domain(y),
                                                    store.domain(y + 1));
    };
    sort_stably(sorted_, [&](Var x, Var y) { return compare(x, y) < 0; });
    for (std::size_t i = 1; i < sorted_.size(); ++i)
      if (compare(sorted_[i - 1], sorted_[i]) == 0) links_.push_back(i);
    if (links_.empty()) return;

    const std::size_t stride = network.stride();
    const std::size_t words = network.width() * stride;
    tables_.resize(2 * words);
    Word* const below = tables_.data();
    Word* const above = below + words;
    for (Value value = 1; value < network.width(); ++value) {
      std::copy_n(below + (value - 1) * stride, stride, below + value * stride);
      set_bit(below + value * stride, value - 1);
      const Value mirror = network.width() - value;
      std::copy_n(above + mirror * stride, stride, above + (mirror - 1) * stride);
      set_bit(above + (mirror - 1) * stride, mirror);
    }
    arcs_ = Lists<Arc>(network.variables(), [&](auto add) {
      for (const std::size_t i : links_) {
        add(sorted_[i - 1], Arc{below, above, {&sorted_[i], 1}, no_group});
        add(sorted_[i], Arc{above, below, {&sorted_[i - 1], 1}, no_group});
      }
    });
  }

  [[nodiscard]] bool empty() const { return links_.empty(); }
  bool narrowed(State& state, Var var) override { return filter_.revise(state, var, arcs_[var]); }

  /// Swaps values among interchangeable variables until they are in order.
  void sort(std::span<Value> values) const {
    for (bool swapped = true; std::exchange(swapped, false);)
      for (const std::size_t i : links_)
        if (values[sorted_[i - 1]] > values[sorted_[i]]) {
          std::swap(values[sorted_[i - 1]], values[sorted_[i]]);
          swapped = true;
        }
  }

 private:
  ArcConsistency filter_;
  Vector<Var> sorted_;
  /// Positions in `sorted_` of the variables interchangeable with the one before.
  Vector<std::size_t> links_;
  Vector<Word> tables_;  ///< For each value those below it, and then those above.
  Lists<Arc> arcs_;
};

}  // namespace horario::engine::detail

// Finds all-different groups that are written as pairs, so that counting and Hall sets can work on them.
#pragma once

#include <horario/engine/detail/network.hpp>

namespace horario::engine::detail {

/// Covers the graph of "must differ" with greedy cliques, and keeps those that are short of values.
class HiddenGroups {
 public:
  /// `store` must be at the root, and forward checked.
  HiddenGroups(const Network& network, const Store& store)
      : network_(network), store_(store), words_((network.variables() + word_bits - 1) / word_bits) {
    if (network.variables() > most_variables || !network.has_pairs()) return;
    differ_.resize(std::size_t{network.variables()} * words_);
    for (Var x = 0; x < network.variables(); ++x)
      for (const Arc& arc : network.arcs(x))
        for (const Var y : arc.group == no_group ? arc.others : std::span<const Var>())
          if (x < y && must_differ(x, y, arc.rows)) {
            set_bit(row(differ_, x), y);
            set_bit(row(differ_, y), x);
          }
    uncovered_ = differ_;
    for (Var x = 0; x < network.variables(); ++x)
      while (first_bit(row(uncovered_, x), words_) != no_bit && work_ < most_work)
        if (Vector<Var> clique = grow(x); is_tight(clique)) groups.push_back(std::move(clique));
  }

  std::vector<Vector<Var>> groups;

 private:
  static constexpr Var most_variables = 10'000;
  static constexpr std::uint64_t most_work = 20'000'000;

  Word* row(Vector<Word>& matrix, Var var) const { return &matrix[std::size_t{var} * words_]; }

  [[nodiscard]] bool must_differ(Var x, Var y, const Word* rows) const {
    bool differ = !store_.fixed(x) && !store_.fixed(y);
    for_each_common_bit(store_.domain(x), store_.domain(y), store_.stride(),
                        [&](Value value) { differ = differ && test_bit(network_.row(rows, value), value); });
    return differ;
  }

  /// Adds the candidate with most neighbours among the others, starting along an edge that is in no clique.
  Vector<Var> grow(Var first) {
    Vector<Var> clique(1, first);
    Vector<Word> candidates(row(differ_, first), row(differ_, first) + words_);
    for (const Word* among = row(uncovered_, first); first_bit(among, words_) != no_bit;
         among = candidates.data()) {
      std::pair<std::uint32_t, Var> best{0, 0};
      for_each_bit(among, words_, [&](Var var) {
        best = std::max(best, {count_common(row(differ_, var), candidates.data(), words_), var});
        work_ += words_;
      });
      for (const Var var : clique) {
        clear_bit(row(uncovered_, var), best.second);
        clear_bit(row(uncovered_, best.second), var);
      }
      clique.push_back(best.second);
      for (std::uint32_t w = 0; w < words_; ++w) candidates[w] &= row(differ_, best.second)[w];
    }
    return clique;
  }

  [[nodiscard]] bool is_tight(std::span<const Var> clique) const {
    return clique.size() > 2 && 4 * clique.size() >= 3 * std::size_t{count_values(store_, clique)};
  }

  const Network& network_;
  const Store& store_;
  std::uint32_t words_;
  Vector<Word> differ_;     ///< The graph, as a row of bits for each variable.
  Vector<Word> uncovered_;  ///< Its edges that are in no clique yet.
  std::uint64_t work_ = 0;
};

}  // namespace horario::engine::detail

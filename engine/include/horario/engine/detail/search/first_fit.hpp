// Gives each variable in turn its first free value. It keeps a mask for each group and no domains, so a pass
// costs a tenth of a dive. Those left without a value go first in the next pass: squeaky-wheel search (Joslin
// and Clements, 1999).
#pragma once

#include <horario/engine/detail/budget.hpp>
#include <horario/engine/detail/network.hpp>

namespace horario::engine::detail {

class FirstFit {
 public:
  FirstFit(const Network& network, Statistics& statistics)
      : network_(network), statistics_(statistics), taken_(std::size_t{network.groups()} * line_words) {}

  /// Whether the problem is one of groups alone, with a line to a domain.
  [[nodiscard]] static bool suits(const Network& network) {
    return network.stride() == line_words && network.customs() == 0 && !network.has_pairs() &&
           !network.has_hints();
  }

  /// Fills `values` and returns true if it reaches a solution. Failure proves nothing.
  bool run(Budget& budget, std::vector<Value>& values) {
    const Var variables = network_.variables();
    Vector<Var> order(variables);
    std::iota(order.begin(), order.end(), 0);
    values.resize(variables);
    for (int pass = 0; pass < most_passes && budget.allows(statistics_, variables); ++pass) {
      std::fill_n(taken_.data(), std::size_t{network_.groups()} * line_words, 0);
      Vector<Var> next;
      for (const Var var : order)
        if ((values[var] = place(var)) == no_value) {
          next.push_back(var);
          if (next.size() > 4 + variables / 64) return false;  // It is too tight for this.
        }
      if (next.empty()) {
        // Only now, or failed passes would use up a node limit that is meant for the search after them.
        statistics_.nodes += variables;
        return true;
      }
      for (const Var var : order)
        if (values[var] != no_value) next.push_back(var);
      order = std::move(next);
    }
    return false;
  }

 private:
  using Line = std::array<Word, line_words>;
  static constexpr int most_passes = 8;

  Value place(Var var) {
    const std::span<const Arc> arcs = network_.arcs(var);
    statistics_.revisions += arcs.size();
    Line open = load(network_.domain(var));
    for (const Arc& arc : arcs) {
      const Line taken = load(&taken_[std::size_t{arc.group} * line_words]);
#pragma GCC unroll 8
      for (std::size_t w = 0; w < line_words; ++w) open[w] &= ~taken[w];
    }
    const Value value = first_bit(open.data(), line_words);
    for (const Arc& arc : value == no_value ? std::span<const Arc>() : arcs) {
      const Line row = load(arc.rows + std::size_t{value} * line_words);
      Word* const taken = &taken_[std::size_t{arc.group} * line_words];
#pragma GCC unroll 8
      for (std::size_t w = 0; w < line_words; ++w) taken[w] |= row[w];
    }
    return value;
  }

  /// A copy cannot alias, so the loops on it use vectors.
  static Line load(const Word* words) {
    Line line;  // NOLINT(*-member-init): filled on the next line.
    std::memcpy(line.data(), words, sizeof(line));
    return line;
  }

  const Network& network_;
  Statistics& statistics_;
  Buffer<Word> taken_;  ///< For each group, the values that its placed members rule out.
};

}  // namespace horario::engine::detail

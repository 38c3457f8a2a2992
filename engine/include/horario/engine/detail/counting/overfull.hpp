// Proves a group overfull by counting. Put a price on each moment of the week: if the cheapest blocks of the
// members cost more than the whole week, they cannot all fit. Counting disjoint blocks and counting minutes
// are two such price lists; a linear program finds the best one.
#pragma once

#include <horario/engine/detail/counting/cliques.hpp>
#include <horario/engine/detail/counting/simplex.hpp>

namespace horario::engine::detail {

class Counting {
 public:
  Counting(const Network& network, const Store& store, std::uint32_t group)
      : network_(network), rows_(network.group(group).rows), open_(network.width()) {
    for (const Var var : network.group(group).others) {
      if (store.fixed(var)) continue;
      const ValueSet domain = ValueSet::from_words(network.width(), {store.domain(var), network.stride()});
      bool exclusive = true;
      domain.for_each(
          [&](Value value) { exclusive = exclusive && test_bit(network.row(rows_, value), value); });
      if (!exclusive) continue;
      auto kind =
          std::find_if(kinds_.begin(), kinds_.end(), [&](const Kind& k) { return k.domain == domain; });
      if (kind == kinds_.end()) kind = kinds_.insert(kind, {domain, {}});
      kind->members.push_back(var);
      open_ |= domain;
    }
  }

  /// Members that cannot all fit; empty if counting shows none.
  [[nodiscard]] std::vector<Var> overfull() {
    if (fits_greedily()) return {};
    std::size_t columns = 0;
    for (const Kind& kind : kinds_) columns += kind.domain.size();
    const std::vector<ValueSet> moments = maximal_cliques(network_, rows_, open_, max_cells / columns);
    std::vector<double> capacities(moments.size(), 1);
    for (const Kind& kind : kinds_) capacities.push_back(static_cast<double>(kind.members.size()));

    PackingProgram program(capacities, columns);
    std::size_t column = 0;
    for (std::size_t k = 0; k < kinds_.size(); ++k)
      kinds_[k].domain.for_each([&](Value value) {
        for (std::size_t m = 0; m < moments.size(); ++m)
          if (moments[m].contains(value)) program.add(m, column);
        program.add(moments.size() + k, column++);
      });
    program.solve();
    return priced_out(moments, program.prices());
  }

 private:
  static constexpr std::size_t max_cells = 2'000'000;

  /// Members with one domain.
  struct Kind {
    ValueSet domain;
    std::vector<Var> members;
  };

  /// Most groups are far from full, and this spares them the linear program.
  bool fits_greedily() {
    std::stable_sort(kinds_.begin(), kinds_.end(),
                     [](const Kind& a, const Kind& b) { return a.domain.size() < b.domain.size(); });
    ValueSet free = open_;
    for (const Kind& kind : kinds_)
      for (std::size_t placed = 0; placed < kind.members.size(); ++placed) {
        std::pair<std::uint32_t, Value> best{no_bit, no_value};
        for_each_common_bit(
            kind.domain.words().data(), free.words().data(), network_.stride(), [&](Value value) {
              best = std::min(
                  best,
                  {count_common(network_.row(rows_, value), free.words().data(), network_.stride()), value});
            });
        if (best.second == no_value) return false;
        free -= ValueSet::from_words(network_.width(), {network_.row(rows_, best.second), network_.stride()});
      }
    return true;
  }

  /// The proof itself, in whole numbers.
  [[nodiscard]] std::vector<Var> priced_out(const std::vector<ValueSet>& moments,
                                            const std::vector<double>& prices) const {
    std::vector<std::uint64_t> cost(network_.width());
    std::uint64_t supply = 0;
    for (std::size_t m = 0; m < moments.size(); ++m) {
      const auto price = static_cast<std::uint64_t>(std::min(prices[m], 1.0) * (1 << 20));
      supply += price;
      moments[m].for_each([&](Value value) { cost[value] += price; });
    }
    std::vector<std::pair<std::uint64_t, Var>> demands;
    for (const Kind& kind : kinds_) {
      std::uint64_t cheapest = ~std::uint64_t{0};
      kind.domain.for_each([&](Value value) { cheapest = std::min(cheapest, cost[value]); });
      for (const Var var : kind.members) demands.emplace_back(cheapest, var);
    }
    std::sort(demands.rbegin(), demands.rend());
    std::vector<Var> members;
    for (const auto& [demand, var] : demands) {
      members.push_back(var);
      if (demand > supply) return members;
      supply -= demand;
    }
    return {};
  }

  const Network& network_;
  const Word* rows_;
  ValueSet open_;
  std::vector<Kind> kinds_;
};

}  // namespace horario::engine::detail

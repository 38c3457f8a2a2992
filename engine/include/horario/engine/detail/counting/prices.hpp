// Proves a group overfull by counting. Put a price on each moment of the week: if the cheapest blocks of the
// members cost more than the whole week, they cannot all fit. Counting disjoint blocks and counting minutes
// are two such price lists; a linear program finds the best one.
#pragma once

#include <horario/engine/detail/counting/simplex.hpp>
#include <horario/engine/values.hpp>

namespace horario::engine::detail {

/// Members of a group that have the same values open.
struct Kind {
  ValueSet domain;
  Vector<Var> members;
};

struct Share {
  double amount;  ///< Of one member of the kind, that the linear program puts on the value.
  std::size_t kind;
  Value value;
};

struct Count {
  Vector<Var> overfull;  ///< Members that cannot all fit; empty if counting shows none.
  std::vector<Share> shares;
};

/// The proof itself, in whole numbers.
inline Vector<Var> priced_out(std::span<const Kind> kinds, std::span<const ValueSet> moments,
                              std::span<const double> prices) {
  Vector<std::uint64_t> cost(kinds.front().domain.width());
  std::uint64_t supply = 0;
  for (std::size_t m = 0; m < moments.size(); ++m) {
    const auto price = static_cast<std::uint64_t>(std::min(prices[m], 1.0) * (1 << 20));
    supply += price;
    moments[m].for_each([&](Value value) { cost[value] += price; });
  }
  std::vector<std::pair<std::uint64_t, Var>> demands;
  for (const Kind& kind : kinds) {
    std::uint64_t cheapest = ~std::uint64_t{0};
    kind.domain.for_each([&](Value value) { cheapest = std::min(cheapest, cost[value]); });
    for (const Var var : kind.members) demands.push_back({cheapest, var});
  }
  sort_stably(demands, [](const auto& a, const auto& b) { return a > b; });
  Vector<Var> members;
  for (const auto& [demand, var] : demands) {
    members.push_back(var);
    if (demand > supply) return members;
    supply -= demand;
  }
  return {};
}

/// No two members may take values of the same one of `moments`. Once `stop()` holds, or the program has taken
/// about a tenth of a second's work, it makes do with the prices so far.
template <class Stop>
Count count(std::span<const Kind> kinds, std::span<const ValueSet> moments, Stop stop) {
  constexpr std::size_t most_work = 200'000'000;
  Count result;
  std::vector<double> capacities(moments.size(), 1);
  for (std::size_t k = 0; k < kinds.size(); ++k) {
    capacities.push_back(static_cast<double>(kinds[k].members.size()));
    kinds[k].domain.for_each([&](Value value) { result.shares.push_back({0, k, value}); });
  }
  PackingProgram program(capacities, result.shares.size());
  for (std::size_t column = 0; column < result.shares.size(); ++column) {
    for (std::size_t m = 0; m < moments.size(); ++m)
      if (moments[m].contains(result.shares[column].value)) program.add(m, column);
    program.add(moments.size() + result.shares[column].kind, column);
  }
  std::size_t work = 0;
  program.solve([&] {
    work += capacities.size() * result.shares.size();
    return work > most_work || stop();
  });
  result.overfull = priced_out(kinds, moments, program.prices());
  const std::vector<double> amounts = program.amounts();
  for (std::size_t column = 0; column < amounts.size(); ++column)
    result.shares[column].amount = amounts[column];
  return result;
}

}  // namespace horario::engine::detail

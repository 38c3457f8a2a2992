// The largest sets of values that all conflict with each other: for blocks, the moments of the week.
#pragma once

#include <horario/engine/detail/network.hpp>

namespace horario::engine::detail {

/// Up to `limit` maximal cliques among `values`, by Bron–Kerbosch with pivots. Each value must conflict with
/// itself. It ends early once `stop()` holds.
template <class Stop>
std::vector<ValueSet> maximal_cliques(const Network& network, const Word* rows, const ValueSet& values,
                                      std::size_t limit, Stop stop) {
  struct Branch {
    ValueSet clique;
    ValueSet candidates;
    ValueSet excluded;
  };
  const auto rivals = [&](Value value) {
    ValueSet set = ValueSet::from_words(network.width(), {network.row(rows, value), network.stride()});
    set.erase(value);
    return set;
  };
  std::vector<ValueSet> cliques;
  std::vector<Branch> stack{{ValueSet(network.width()), values, ValueSet(network.width())}};
  for (std::size_t steps = 0; !stack.empty() && cliques.size() < limit && steps < 200 * limit; ++steps) {
    if (steps % 1024 == 1023 && stop()) break;
    Branch branch = std::move(stack.back());
    stack.pop_back();
    if (branch.candidates.empty()) {
      if (branch.excluded.empty()) cliques.push_back(branch.clique);
      continue;
    }
    std::pair<std::uint32_t, Value> pivot{0, 0};
    const auto consider = [&](Value value) {
      const std::uint32_t covered =
          count_common(network.row(rows, value), branch.candidates.words().data(), network.stride());
      pivot = std::max(pivot, {covered + (branch.excluded.contains(value) ? 2 : 0), value});
    };
    branch.candidates.for_each(consider);
    branch.excluded.for_each(consider);
    ValueSet choices = branch.candidates;
    choices -= rivals(pivot.second);
    choices.for_each([&](Value value) {
      Branch& next = stack.emplace_back(branch);
      next.clique.insert(value);
      next.candidates &= rivals(value);
      next.excluded &= rivals(value);
      branch.candidates.erase(value);
      branch.excluded.insert(value);
    });
  }
  return cliques;
}

}  // namespace horario::engine::detail

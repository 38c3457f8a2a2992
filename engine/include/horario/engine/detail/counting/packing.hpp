// Decides whether the members of one group fit together, leaving every other constraint aside. It is branch
// and bound on counts, and treats members with the same domain as one kind, so it never permutes them.
#pragma once

#include <horario/engine/detail/counting/cliques.hpp>
#include <horario/engine/detail/counting/prices.hpp>

namespace horario::engine::detail {

class Packing {
 public:
  using Placed = std::vector<std::pair<Var, Value>>;

  Packing(const Network& network, const Store& store, std::uint32_t group)
      : network_(network), rows_(network.group(group).rows) {
    std::vector<Kind>& kinds = open_.emplace_back().kinds;
    for (const Var var : network.group(group).others) {
      if (store.fixed(var)) continue;
      const ValueSet domain = as_set(store.domain(var));
      bool exclusive = true;
      domain.for_each([&](Value value) { exclusive = exclusive && test_bit(row(value), value); });
      if (!exclusive) continue;  // Leaving a member out only makes the rest easier to fit.
      auto kind = std::find_if(kinds.begin(), kinds.end(), [&](const Kind& k) { return k.domain == domain; });
      if (kind == kinds.end()) kind = kinds.insert(kind, {domain, {}});
      kind->members.push_back(var);
      members.push_back(var);
    }
    sort_stably(kinds, [](const Kind& a, const Kind& b) { return a.domain.size() < b.domain.size(); });
  }

  /// Goes on for up to `nodes` more linear programs. Each ends early once `stop()` holds.
  template <class Stop>
  Status run(std::uint64_t nodes, Stop stop) {
    for (; !open_.empty() && nodes != 0; --nodes) {
      Node node = std::move(open_.back());
      open_.pop_back();
      if (fill_greedily(node)) return Status::solved;
      if (std::any_of(node.kinds.begin(), node.kinds.end(),
                      [](const Kind& kind) { return kind.domain.empty(); }))
        continue;
      while (drop_dominated(node)) {
      }
      Count counted = count(node.kinds, moments(node, stop), stop);
      if (!counted.overfull.empty()) {
        if (!branched_) members = std::move(counted.overfull);
        continue;
      }
      sort_stably(counted.shares, [](const Share& a, const Share& b) { return a.amount > b.amount; });
      if (fill_greedily(node, counted.shares)) return Status::solved;
      branch(std::move(node), counted.shares);
    }
    return open_.empty() ? Status::impossible : Status::unknown;
  }

  Vector<Var> members;  ///< Those considered; when impossible, perhaps only the ones to blame.
  Placed placed;        ///< When solved.

 private:
  static constexpr std::size_t max_cells = 2'000'000;

  struct Node {
    std::vector<Kind> kinds;  ///< With the members yet to place.
    Placed placed;
  };

  [[nodiscard]] const Word* row(Value value) const { return network_.row(rows_, value); }
  [[nodiscard]] ValueSet as_set(const Word* words) const {
    return ValueSet::from_words(network_.width(), {words, network_.stride()});
  }
  [[nodiscard]] std::uint32_t rivals(Value value, const ValueSet& among) const {
    return count_common(row(value), among.words().data(), network_.stride());
  }

  [[nodiscard]] ValueSet wanted(const Node& node) const {
    ValueSet values(network_.width());
    for (const Kind& kind : node.kinds)
      if (!kind.members.empty()) values |= kind.domain;
    return values;
  }

  void take(Node& node, std::size_t kind, Value value) const {
    node.placed.push_back({node.kinds[kind].members.back(), value});
    node.kinds[kind].members.pop_back();
    const ValueSet gone = as_set(row(value));
    for (Kind& other : node.kinds) other.domain -= gone;
  }

  /// Follows `shares` as far as they go, and then takes the values that are least in the way.
  bool fill_greedily(Node node, std::span<const Share> shares = {}) {
    for (const Share& share : shares)
      if (share.amount > 0.3 && !node.kinds[share.kind].members.empty() &&
          node.kinds[share.kind].domain.contains(share.value))
        take(node, share.kind, share.value);
    for (std::size_t kind = 0; kind < node.kinds.size(); ++kind)
      while (!node.kinds[kind].members.empty()) {
        const ValueSet values = wanted(node);
        std::pair<std::uint32_t, Value> best{no_bit, no_value};
        node.kinds[kind].domain.for_each([&](Value value) {
          best = std::min(best, {rivals(value, values), value});
        });
        if (best.second == no_value) return false;
        take(node, kind, best.second);
      }
    placed = std::move(node.placed);
    return true;
  }

  /// A kind never needs a value if another of its own is in the way of no more. Returns whether any went.
  bool drop_dominated(Node& node) const {
    const ValueSet values = wanted(node);
    for (Kind& kind : node.kinds)
      ValueSet(kind.domain).for_each([&](Value better) {
        if (!kind.domain.contains(better)) return;
        ValueSet blocked = as_set(row(better));
        blocked &= values;
        blocked.for_each([&](Value worse) {
          if (worse != better && kind.domain.contains(worse) &&
              is_subset(blocked.words().data(), row(worse), network_.stride()))
            kind.domain.erase(worse);
        });
      });
    return wanted(node) != values;
  }

  template <class Stop>
  [[nodiscard]] std::vector<ValueSet> moments(const Node& node, Stop stop) const {
    std::size_t columns = 0;
    for (const Kind& kind : node.kinds) columns += kind.domain.size();
    return maximal_cliques(network_, rows_, wanted(node), max_cells / columns, stop);
  }

  /// Branches on the fractional share that is most in the way, since settling it simplifies most.
  void branch(Node node, std::span<const Share> shares) {
    branched_ = true;
    const ValueSet values = wanted(node);
    const auto doubt = [&](const Share& share) {
      return std::min(share.amount, 1 - share.amount) * rivals(share.value, values);
    };
    const Share share = *std::max_element(
        shares.begin(), shares.end(), [&](const Share& a, const Share& b) { return doubt(a) < doubt(b); });
    open_.push_back(node);
    open_.back().kinds[share.kind].domain.erase(share.value);
    take(node, share.kind, share.value);
    std::erase_if(node.kinds, [](const Kind& kind) { return kind.members.empty(); });
    open_.push_back(std::move(node));
  }

  const Network& network_;
  const Word* rows_;
  std::vector<Node> open_;
  bool branched_ = false;
};

}  // namespace horario::engine::detail

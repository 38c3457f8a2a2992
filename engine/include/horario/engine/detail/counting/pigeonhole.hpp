// The plainest count of all, cheap enough to try on every group before anything is built.
#pragma once

#include <horario/engine/detail/network.hpp>

namespace horario::engine::detail {

/// The members of a group that has fewer values between them than members; empty if there is none.
inline std::span<const Var> find_crowded_group(const Network& network) {
  Vector<Word> open;
  for (std::uint32_t index = 0; index < network.groups(); ++index) {
    const Arc group = network.group(index);
    if (count_bits(network.domain(group.others.front()), network.stride()) >= group.others.size()) continue;
    open.assign(network.stride(), 0);
    for (const Var var : group.others)
      for (std::uint32_t w = 0; w < network.stride(); ++w) open[w] |= network.domain(var)[w];
    std::size_t room = 0;
    // A value that does not conflict with itself can take them all.
    for_each_bit(open.data(), network.stride(), [&](Value value) {
      room += test_bit(network.row(group.rows, value), value) ? 1 : group.others.size();
    });
    if (room < group.others.size()) return group.others;
  }
  return {};
}

/// Whether most variables of `part` are in several groups with exactly as many values as members.
inline bool mostly_full(const Network& network, const Store& store, std::span<const Var> part) {
  const auto full = [&](const Arc& arc) {
    return arc.group != no_group && store.size(arc.others.front()) <= arc.others.size() &&
           count_values(store, arc.others) == arc.others.size();
  };
  const auto hemmed_in = [&](Var var) {
    return std::count_if(network.arcs(var).begin(), network.arcs(var).end(), full) > 1;
  };
  return 2 * std::count_if(part.begin(), part.end(), hemmed_in) > std::ssize(part);
}

}  // namespace horario::engine::detail

// Breaks the symmetry between values that nothing tells apart, such as the colours of a graph: each may be
// used only after the one before it (Law and Lee, 2004).
#pragma once

#include <horario/engine/detail/propagation/nogoods.hpp>

namespace horario::engine::detail {

/// The largest set of values of which any two can be exchanged throughout `part`, in order.
inline Vector<Value> interchangeable_values(const State& state, std::span<const Var> part) {
  const Network& network = state.network;
  if (network.stride() != 1) return {};
  Vector<Word> classes(1, ~Word{0});
  const auto split = [&](Word set) {
    for (std::size_t i = classes.size(); i-- != 0;)
      if (const Word inside = classes[i] & set; inside != 0 && inside != classes[i]) {
        classes[i] ^= inside;
        classes.push_back(inside);
      }
  };
  Word open = 0;
  const Word* checked = nullptr;
  for (const Var var : part) {
    if (!network.is_plain(var)) return {};
    for (const Arc& arc : network.arcs(var))
      if (std::exchange(checked, arc.rows) != arc.rows && !network.is_equality(arc.rows)) return {};
    open |= *state.store.domain(var);
    split(*state.store.domain(var));
  }
  Word largest = 0;
  for (const Word values : classes)
    if (count_bits(values & open) > count_bits(largest)) largest = values & open;
  Vector<Value> values;
  for_each_bit(&largest, 1, [&](Value value) { values.push_back(value); });
  return values;
}

/// States it as nogoods of no glue, which are never forgotten, on the variables with most neighbours, which
/// it flags in `used`. Among interchangeable variables the order is Symmetry's, so the two agree. The root
/// must be forward checked, and no more.
inline void add_precedence(State& state, std::span<const Var> part, Nogoods& nogoods,
                           Vector<std::uint8_t>& used) {
  constexpr std::size_t most_ordered = 24;
  const Vector<Value> values = interchangeable_values(state, part);
  if (values.size() < 2) return;
  Vector<Var> order;
  for (Vector<std::uint8_t> listed(used.size()); order.size() < most_ordered;) {
    std::pair<std::uint32_t, Var> best{0, 0};
    for (const Var var : part)
      if (listed[var] == 0 && state.store.contains(var, values.front()))
        best = std::max(best, {state.network.degree(var) + 1, ~var});
    if (best.first == 0) break;
    order.push_back(~best.second);
    std::swap(order.front(), order.back());
    listed[order.front()] = used[order.front()] = 1;
    for (std::size_t i = 1; i < values.size(); ++i) {
      if (order.size() == 1) {
        state.blame({Cause::nogood, no_index}, state.store.remove(order.front(), values[i]));
        continue;
      }
      Vector<Literal> clause;
      for (const Var var : order)
        clause.push_back(
            {Literal::word, var, var, var == order.front() ? ~bit(values[i]) : bit(values[i - 1])});
      nogoods.add(clause, 0);
    }
  }
}

}  // namespace horario::engine::detail

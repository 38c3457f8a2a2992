// The variables to blame when a problem has no solution.
#pragma once

#include <horario/engine/detail/search/reasons.hpp>

namespace horario::engine::detail {

/// Those that propagation failed on, at the root.
inline Array<Var> behind_failure(const State& state) {
  if (state.emptied() != no_var) return Array<Var>(1, state.emptied());
  Array<Var> sources;
  state.all_sources(state.failure(), [&](Var var) {
    sources.push_back(var);
    return true;
  });
  return sources;
}

/// Adds the fixed variables that share a constraint with `part`.
inline Array<Var> with_neighbours(const Network& network, const Array<Var>& part) {
  Array<Var> all = part;
  Array<std::uint8_t> listed(network.variables());
  for (const Var var : part) listed[var] = 1;
  const auto add = [&](std::span<const Var> vars) {
    for (const Var var : vars)
      if (std::exchange(listed[var], 1) == 0) all.push_back(var);
  };
  for (const Var var : part) {
    for (const Arc& arc : network.arcs(var)) add(arc.others);
    for (const std::uint32_t custom : network.watchers(var)) add(network.scope(custom));
  }
  return all;
}

/// Adds to `involved`, a flag for each variable, every variable behind what those have lost at the root.
/// Returns false if it met a nogood, whose own sources are not kept.
inline bool trace_to_sources(const Inference& inference, Array<std::uint8_t>& involved) {
  const State& state = inference.state;
  const Reasons reasons(inference, nullptr);
  Array<Word> mask(state.store.stride());
  const Array<Word> unused(state.store.stride());
  bool complete = true;
  for (auto change = static_cast<std::uint32_t>(state.store.mark()); change-- != 0;) {
    if (involved[state.store.change(change).var] == 0) continue;
    if (state.cause(change).kind == Cause::nogood)
      complete = false;
    else
      reasons.of(change, unused.data(), mask.data(),
                 [&](Var var, const Word*) { return (involved[var] = 1) != 0; });
  }
  return complete;
}

/// Adds the variables that narrowed the root domains of `members`. Where a nogood did, that may be any of
/// those that are flagged `in_nogoods`.
inline void add_sources(const Inference& inference, const Array<std::uint8_t>* in_nogoods,
                        Array<Var>& members) {
  Array<std::uint8_t> involved(inference.state.network.variables());
  for (const Var var : members) involved[var] = 1;
  if (!trace_to_sources(inference, involved)) {
    for (Var var = 0; var < involved.size(); ++var) involved[var] |= (*in_nogoods)[var];
    trace_to_sources(inference, involved);
  }
  for (const Var var : members) involved[var] = 0;
  for (Var var = 0; var < involved.size(); ++var)
    if (involved[var] != 0) members.push_back(var);
}

}  // namespace horario::engine::detail

// Splits the unfixed variables into parts that share no constraint.
#pragma once

#include <horario/engine/detail/network.hpp>

namespace horario::engine::detail {

inline Vector<Var> unfixed_variables(const Store& store) {
  Vector<Var> vars;
  for (Var var = 0; var < store.variables(); ++var)
    if (!store.fixed(var)) vars.push_back(var);
  return vars;
}

/// Smallest first, since a small part is the quickest to refute. A general problem is one part.
inline std::vector<Vector<Var>> independent_parts(const Network& network, const Store& store) {
  std::vector<Vector<Var>> parts;
  if (network.general()) {
    parts.push_back(unfixed_variables(store));
    return parts;
  }
  Vector<std::uint8_t> reached(network.variables());
  Vector<std::uint8_t> group_done(network.groups());
  Vector<std::uint8_t> custom_done(network.customs());
  for (Var start = 0; start < network.variables(); ++start) {
    if (reached[start] != 0 || store.fixed(start)) continue;
    Vector<Var>& part = parts.emplace_back();
    const auto reach = [&](std::span<const Var> vars) {
      for (const Var var : vars)
        if (!store.fixed(var) && std::exchange(reached[var], 1) == 0) part.push_back(var);
    };
    reach({&start, 1});
    for (std::size_t next = 0; next < part.size(); ++next) {
      const Var var = part[next];
      for (const Arc& arc : network.arcs(var))
        if (arc.group == no_group || std::exchange(group_done[arc.group], 1) == 0) reach(arc.others);
      for (const std::uint32_t custom : network.watchers(var))
        if (std::exchange(custom_done[custom], 1) == 0) reach(network.scope(custom));
    }
  }
  sort_stably(parts, [](const auto& a, const auto& b) { return a.size() < b.size(); });
  return parts;
}

}  // namespace horario::engine::detail

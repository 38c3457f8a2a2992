// Minimum remaining values, with ties going to the variable with most neighbours.
#pragma once

#include <horario/engine/detail/network.hpp>
#include <horario/engine/detail/tournament.hpp>

namespace horario::engine::detail {

/// The variable is in the low half, so that the least key names it.
inline Tournament::Key mrv_key(const Network& network, Var var, std::uint32_t size) {
  constexpr std::uint32_t degree_bits = 12;
  constexpr std::uint32_t max_degree = (1U << degree_bits) - 1;
  const std::uint32_t rank =
      std::min(size, 0xffffeU) << degree_bits | (max_degree - std::min(network.degree(var), max_degree));
  return Tournament::Key{rank} << 32 | var;
}

}  // namespace horario::engine::detail

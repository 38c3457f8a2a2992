// Chooses how the engine keeps each variable: as a bitset of its values, or by its bounds alone.
#pragma once

#include "model.hpp"

namespace horario::flatzinc {

/// A bitset is kept for no wider span than this.
inline constexpr Int widest_bitset = 5000;

/// For each variable, whether it gains from a bitset.
[[nodiscard]] std::vector<bool> choose_bitsets(const Model& model);

}  // namespace horario::flatzinc

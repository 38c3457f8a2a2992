// The counts and clashes that show a conflict at a glance.
#pragma once

#include "explain/bonds.hpp"

namespace horario::detail {

/// Sentences about `part`, each proved on its own. There are none if no single count shows the conflict.
[[nodiscard]] std::vector<std::string> find_counts(const Choices& part, std::span<const Bond> bonds,
                                                   Oracle& oracle);

/// The blocks that a section's class may take.
[[nodiscard]] inline ValueSet open_blocks(const Choices& choices, Id section) {
  return choices.open_to(choices.members(choices.class_of(section)));
}

/// The distinct weekly patterns among `values`.
[[nodiscard]] std::vector<Block> distinct_blocks(const Choices& choices, const ValueSet& values);

}  // namespace horario::detail

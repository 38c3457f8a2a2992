// The counts and clashes that show a conflict at a glance.
#pragma once

#include "base/wording.hpp"
#include "explain/binding_rules.hpp"

namespace horario::detail {

/// Sentences about `part`, each proved on its own. There are none if no single count shows the conflict.
[[nodiscard]] Texts find_counts(const CompiledSemester& part, std::span<const BindingRule> reasons,
                                Oracle& oracle);

/// The blocks that a section's class may take.
[[nodiscard]] inline ValueSet open_blocks(const CompiledSemester& compiled, Id section) {
  return compiled.open_to(compiled.class_of(section));
}

/// False on a proof that no blocks, one of each of `needs`, are clear of each other.
[[nodiscard]] bool fit_together(const CompiledSemester& part, std::span<const ValueSet> needs,
                                Oracle& oracle);

/// The distinct weekly patterns among `values`.
[[nodiscard]] std::vector<Block> distinct_blocks(const CompiledSemester& compiled, const ValueSet& values);

/// Whether there is a whole week in which all the sections run, and no two of them may overlap.
[[nodiscard]] bool run_together(const CompiledSemester& part, std::span<const Id> sections);

}  // namespace horario::detail

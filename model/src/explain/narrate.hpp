// An explanation in a director's words. Each function gives whole lines, or nothing.
#pragma once

#include "explain/bonds.hpp"

namespace horario::detail {

/// The conflict's sections, and the other sections of its cause.
[[nodiscard]] std::string narrate_sections(const CompiledSemester& compiled, const Explanation& explanation);
/// The bonds of `part`, with its `meets with` labels.
[[nodiscard]] std::string narrate_bonds(const CompiledSemester& part, std::span<const Bond> bonds);
[[nodiscard]] std::string narrate_suggestions(std::span<const Suggestion> suggestions);
[[nodiscard]] std::string narrate_hardest(const CompiledSemester& compiled, std::span<const Id> hardest);

}  // namespace horario::detail

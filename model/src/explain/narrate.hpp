// An explanation in a director's words. Each function gives paragraphs, or nothing.
#pragma once

#include "explain/binding_rules.hpp"

namespace horario::detail {

/// The conflict's sections, and the other sections of its cause.
[[nodiscard]] Text narrate_sections(const CompiledSemester& compiled, const Explanation& explanation);
/// The binding rules of `part`, with its `meets with` labels.
[[nodiscard]] Text narrate_binding_rules(const CompiledSemester& part, std::span<const BindingRule> reasons);
/// The first few of the binding rules as sentences on one line.
[[nodiscard]] Text narrate_briefly(const CompiledSemester& part, std::span<const BindingRule> reasons);

[[nodiscard]] Text narrate_suggestions(std::span<const Suggestion> suggestions);
[[nodiscard]] Text narrate_hardest(const CompiledSemester& compiled, std::span<const Id> hardest);

}  // namespace horario::detail

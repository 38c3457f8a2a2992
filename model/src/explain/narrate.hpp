// An explanation in a director's words. Each function gives whole lines, or nothing.
#pragma once

#include "explain/binding_rules.hpp"

namespace horario::detail {

/// The conflict's sections, and the other sections of its cause.
[[nodiscard]] std::string narrate_sections(const CompiledSemester& compiled, const Explanation& explanation);
/// The binding rules of `part`, with its `meets with` labels.
[[nodiscard]] std::string narrate_binding_rules(const CompiledSemester& part,
                                                std::span<const BindingRule> reasons);
/// The first few of the binding rules as sentences, each followed by a space.
[[nodiscard]] std::string narrate_briefly(const CompiledSemester& part, std::span<const BindingRule> reasons);

[[nodiscard]] std::string narrate_suggestions(std::span<const Suggestion> suggestions);
[[nodiscard]] std::string narrate_hardest(const CompiledSemester& compiled, std::span<const Id> hardest);

}  // namespace horario::detail

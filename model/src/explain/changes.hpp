// Edits to the input that might clear a conflict.
#pragma once

#include <functional>

#include "explain/binding_rules.hpp"

namespace horario::detail {

struct Change {
  Text text;  ///< An instruction, without a full stop.
  /// Edits the whole semester. Empty for a change that only drops a section.
  std::function<void(Semester&)> apply;
  std::optional<Id> dropped = {};     ///< The first part of a section that goes, with all its parts.
  std::optional<Id> reassigned = {};  ///< The section that needs a new professor.
  /// Whether `apply` does less than the text says, so that a conflict which remains proves nothing.
  bool does_less = false;
};

/// Changes of one kind, the mildest first.
using Changes = std::vector<Change>;

/// `part` is the excerpt of `semester` for the sections of `cause`, and `reasons` are the rules that bind it.
[[nodiscard]] std::vector<Changes> propose_changes(const Semester& semester, std::span<const Id> cause,
                                                   const CompiledSemester& part,
                                                   std::span<const BindingRule> reasons);

[[nodiscard]] inline Suggestion suggestion_of(Text change, Status status) {
  return {change.english(), status, std::move(change)};
}

/// At most one change of each kind, after solving with it.
[[nodiscard]] std::vector<Suggestion> test_changes(const Semester& semester, std::span<const Id> cause,
                                                   std::span<const Changes> kinds, Oracle& oracle);

}  // namespace horario::detail

// Narrows an impossible semester down to the sections that make it so.
#pragma once

#include "explain/oracle.hpp"
#include "tasks/conflict.hpp"

namespace horario::detail {

/// A larger cause that is not minimal is too vague for its rules and remedies to mean anything.
inline constexpr std::size_t largest_vague_cause = 100;

/// The sections of whole classes that are impossible whatever becomes of the others. `culprits` are tried
/// first.
[[nodiscard]] Conflict find_cause(const CompiledSemester& compiled, std::span<const Event> culprits,
                                  Oracle& oracle);

/// A part of `cause` that is impossible as a semester of its own, but not once any one row is deleted.
[[nodiscard]] Conflict delete_rows(const Semester& semester, const Conflict& cause, Oracle& oracle);

}  // namespace horario::detail

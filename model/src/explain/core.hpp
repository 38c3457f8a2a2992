// Narrows an impossible semester down to the sections that make it so.
#pragma once

#include "explain/oracle.hpp"

namespace horario::detail {

struct Core {
  std::vector<Id> sections;  ///< Sorted.
  bool minimal = true;
};

/// Whole classes that are impossible whatever becomes of the others. `culprits` are tried first.
[[nodiscard]] Core find_cause(const Choices& choices, std::span<const Id> culprits, Oracle& oracle);

/// A part of `cause` that is impossible as a semester of its own, but not once any one row is deleted.
[[nodiscard]] Core delete_rows(const Semester& semester, const Core& cause, Oracle& oracle);

}  // namespace horario::detail

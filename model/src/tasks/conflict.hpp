// Narrows an impossible instance down to the events that make it so.
#pragma once

#include "instance/scope.hpp"

namespace horario::detail {

struct Conflict {
  std::vector<Id> members;  ///< Sorted.
  bool minimal = true;
};

/// Whether some items can be had together, whatever becomes of the others.
using Trial = std::function<Status(std::span<const Id>)>;

/// Drops items of the impossible `ranked`, from the end, while the rest stay impossible and not `spent()`.
[[nodiscard]] Conflict shrink(std::vector<Id> ranked, const Trial& trial, const std::function<bool()>& spent);

/// The same for all of `count` items, of which `culprits` are tried first.
[[nodiscard]] Conflict find_conflict(Id count, std::span<const Id> culprits, const Trial& trial,
                                     const std::function<bool()>& spent);

}  // namespace horario::detail

// Look-ups in short or sorted lists of ids.
#pragma once

#include <algorithm>
#include <horario/model/semester.hpp>
#include <optional>
#include <span>

namespace horario::detail {

template <class List>
[[nodiscard]] bool lists(const List& ids, Id id) {
  return std::find(ids.begin(), ids.end(), id) != ids.end();
}

[[nodiscard]] inline std::optional<Id> position_in(std::span<const Id> sorted, Id id) {
  const auto found = std::ranges::lower_bound(sorted, id);
  if (found == sorted.end() || *found != id) return std::nullopt;
  return static_cast<Id>(found - sorted.begin());
}

/// Those of `some` that the sorted `all` has, by their places in it.
[[nodiscard]] inline std::vector<Id> positions_in(std::span<const Id> all, std::span<const Id> some) {
  std::vector<Id> positions;
  for (const Id id : some)
    if (const std::optional<Id> position = position_in(all, id)) positions.push_back(*position);
  return positions;
}

}  // namespace horario::detail

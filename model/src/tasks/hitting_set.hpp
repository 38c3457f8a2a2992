// The lightest set of items that holds one of every core.
#pragma once

#include <horario/model/semester.hpp>
#include <span>

namespace horario::detail {

using Core = std::vector<Id>;

struct HittingSet {
  std::vector<bool> chosen;  ///< For each item.
  std::uint32_t weight = 0;
  bool lightest = true;  ///< Proved. Otherwise the steps ran out.
};

/// No core may be empty. The search takes its work off `steps`.
[[nodiscard]] HittingSet hit_all(std::span<const Core> cores, std::span<const std::uint32_t> weights,
                                 std::uint64_t& steps);

}  // namespace horario::detail

// A quick upper bound on the load of any choice that a student could make.
#pragma once

#include "constraints/load/load.hpp"

namespace horario::detail {

/// At least the excess on `days` of any choice among `items`, in which those of one slot follow each other.
[[nodiscard]] int load_ceiling(const Load& load, std::span<const LoadItem> items, Days days);

}  // namespace horario::detail

// The search for first times and rooms.
#pragma once

#include "solve/first.hpp"

namespace horario::detail {

/// As find_first, for a semester with rooms. It is complete too.
[[nodiscard]] First find_first_plan(const Choices& choices, const engine::Options& options);

}  // namespace horario::detail

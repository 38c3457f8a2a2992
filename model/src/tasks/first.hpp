// The search for a first valid timetable, or a proof that there is none.
#pragma once

#include "search/homes.hpp"
#include "search/run.hpp"

namespace horario::detail {

/// It is `unknown` only once `run` is spent. With `homes` it moves few events, though not always the fewest.
[[nodiscard]] Found find_first(const Instance& instance, Run& run, const Homes* homes = nullptr);

}  // namespace horario::detail

// The heaviest choice of a cohort's times in one week, if any two that do not overlap could be taken
// together.
#pragma once

#include "check/cohort_times.hpp"
#include "check/heaviest_load.hpp"

namespace horario::detail {

/// Raises `heaviest` if some choice is heavier. The rule is not on hours a week.
void find_heaviest_times(const CohortTimes& cohort, std::size_t nodes_before_prices, HeaviestLoad& heaviest);

}  // namespace horario::detail

// A quick upper bound on the breach that a partial choice can still reach.
#pragma once

#include "check/cohort_times.hpp"

namespace horario::detail {

struct LoadBound {
  int most = no_load;  ///< Also `no_load` if taking more cannot add to the breach.
  Id next = 0;         ///< An open time that is worth deciding.
};

/// Holds for every way to go on that breaks the rule on just the choice's days.
[[nodiscard]] LoadBound bound_load(const CohortTimes& cohort, const PartialChoice& choice);

}  // namespace horario::detail

// A slower and tighter bound on a load in minutes, for cohorts whose blocks mix many patterns of days.
#pragma once

#include "check/load_bound.hpp"

namespace horario::detail {

/// A Lagrangian relaxation. Each day buys the meetings that it likes, whatever the other days do, and each
/// course sells its dearest time, whatever overlaps. At any prices, their profits add up to a bound.
class LoadPrices {
 public:
  /// Moves the prices towards a bound of at most `enough`. The bound holds as that of bound_load does.
  [[nodiscard]] LoadBound tighten(const CohortTimes& cohort, const PartialChoice& choice, int enough);

 private:
  std::vector<double> prices_;  ///< A minute's, for each time on each day.
};

}  // namespace horario::detail

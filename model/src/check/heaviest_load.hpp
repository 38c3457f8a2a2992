// The worst breach of a load rule.
#pragma once

#include "check/week_counter.hpp"

namespace horario::detail {

struct HeaviestLoad {
  int excess = 0;            ///< A count, or minutes.
  std::vector<Id> sections;  ///< They all run in one week of the term; for a cohort, one student takes them.
  WeekCount count{};         ///< Of those, in that week.
};

/// `nodes_before_prices` changes only the speed: most cohorts are settled sooner than prices could be found.
[[nodiscard]] HeaviestLoad heaviest_load(const Schedule& schedule, const Rule& rule,
                                         std::size_t nodes_before_prices = 50);

}  // namespace horario::detail

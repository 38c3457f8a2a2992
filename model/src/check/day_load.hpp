// The most that one day could come to add to the breach of a rule on days, hours, runs or lunch.
#pragma once

#include <horario/model/semester.hpp>
#include <span>
#include <vector>

namespace horario::detail {

/// Below every real load, even after seven are added up.
inline constexpr int no_load = -(1 << 24);

/// Whether a day adds one or nothing to the breach, and not minutes.
[[nodiscard]] inline bool counts_days(const Rule& rule) {
  return rule.kind == Rule::Kind::max_days || rule.kind == Rule::Kind::lunch;
}

/// A meeting that a student has taken, or might still take.
struct DayMeeting {
  int start = 0;
  int end = 0;
  Id time = 0;
  bool taken = false;
  std::size_t earlier = 0;  ///< How many of the day's meetings are over when it starts.
};

/// Upper bounds on the load of a day, given that it is to be above 0.
struct DayBound {
  std::vector<int> with;  ///< By how many more meetings may be taken; `no_load` where they cannot do.
  /// In minutes, the load is also at most `base`, plus `gap` and the length of each further meeting.
  /// In days, `-base` further meetings are needed.
  int base = 0;
  int gap = 0;
};

/// Looks at this day alone. `day` is sorted by end, and nothing in it overlaps a meeting that is taken.
[[nodiscard]] DayBound bound_day(std::span<const DayMeeting> day, std::size_t most_more, const Rule& rule,
                                 int passing);

}  // namespace horario::detail

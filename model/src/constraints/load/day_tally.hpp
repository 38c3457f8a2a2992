// A day's minutes, runs or lunch, a meeting at a time. Bounds and counting go through many days that way.
#pragma once

#include <set>

#include "constraints/load/load_rules.hpp"

namespace horario::detail {

/// What a tally is held to.
struct DayLimit {
  Shape shape;  ///< `minutes`, `run_length`, `long_runs` or `lunch`.
  int amount;
  int gap = 0;
  Meeting window{};
};

[[nodiscard]] inline DayLimit limit_of(const LoadRule& rule) {
  return {rule.measure->shape(rule), rule.amount, rule.gap, rule.window};
}

/// One day, read in the order of its meetings' starts.
struct DayTally {
  int end = -1'000'000;  ///< Of the latest meeting so far.
  int carry = 0;         ///< The minutes so far, the start of the run, or 1 after a lunch.
  int excess = 0;        ///< Of the runs that are over.
  bool joined = false;   ///< The run has several meetings.

  void add(const DayLimit& limit, int start, int finish);
  /// The excess if the day ends here.
  [[nodiscard]] int close(const DayLimit& limit) const;

 private:
  [[nodiscard]] bool leaves_lunch_before(const DayLimit& limit, int start) const {
    return std::min<int>(start, limit.window.end) - std::max<int>(end, limit.window.start) >= limit.amount;
  }
};

inline void DayTally::add(const DayLimit& limit, int start, int finish) {
  const bool joins = start <= end + limit.gap;
  if (limit.shape == Shape::minutes) {
    carry += finish - start;
  } else if (limit.shape == Shape::lunch) {
    if (leaves_lunch_before(limit, start)) carry = 1;
  } else if (!joins) {
    excess = close(limit);
    carry = start;
  }
  joined = joins;
  end = std::max(end, finish);
}

inline int DayTally::close(const DayLimit& limit) const {
  switch (limit.shape) {
    case Shape::run_length:
      return excess + std::max(0, end - carry - limit.amount);
    case Shape::long_runs:
      return excess + (joined && end - carry > limit.amount ? 1 : 0);
    case Shape::lunch:
      return end >= 0 && carry == 0 && !leaves_lunch_before(limit, limit.window.end) ? 1 : 0;
    default:
      return std::max(0, carry - limit.amount);
  }
}

[[nodiscard]] inline int tally_day(const LoadRule& rule, std::span<const Lesson> lessons) {
  const DayLimit limit = limit_of(rule);
  DayTally tally;
  for (const Lesson& lesson : lessons) tally.add(limit, lesson.start, lesson.end);
  return tally.close(limit);
}

/// The start and the end of each lunch worth trying. One can start when its hours do, or at one of the `ends`
/// of the day's meetings.
[[nodiscard]] inline std::vector<std::pair<int, int>> list_lunches(const LoadRule& rule, std::set<int> ends) {
  ends.insert(rule.window.start);
  std::vector<std::pair<int, int>> lunches;
  for (const int start : ends)
    if (start >= rule.window.start && start + rule.amount <= rule.window.end)
      lunches.emplace_back(start, start + rule.amount);
  return lunches;
}

}  // namespace horario::detail

// What a week amounts to under one rule that counts, and how far it goes beyond the rule.
#pragma once

#include <array>
#include <memory>

#include "base/quantities.hpp"
#include "check/day_counts.hpp"
#include "check/real_weeks.hpp"

namespace horario::detail {

struct WeekCount {
  std::array<int, days_in_week> amounts{};
  /// What each day adds: its own breach for a rule on each day, and otherwise its amount.
  std::array<int, days_in_week> adds{};
  int total = 0;  ///< Of the amounts.
  int excess = 0;
};

/// Borrows the semester and the rule.
class WeekCounter {
 public:
  WeekCounter(const Semester& semester, const Rule& source);

  /// Of those of `parts` that meet in the week.
  [[nodiscard]] WeekCount count(const Schedule& schedule, const RealWeek& week,
                                std::span<const Id> parts) const;
  /// Of meetings that the rule sees just as they are, in the order of their starts.
  [[nodiscard]] WeekCount count(std::span<const Meeting> meetings) const;

  const Rule& rule;
  const Bound bound;
  const DayCount& of_day;

 private:
  [[nodiscard]] RealWeek seen_of(const RealWeek& week, std::span<const Id> parts) const;
  [[nodiscard]] std::vector<SeenMeeting> with_places(const Schedule& schedule, const RealWeek& week,
                                                     std::span<const Id> parts) const;
  [[nodiscard]] WeekCount count_seen(std::span<const SeenMeeting> meetings) const;

  const Semester& semester_;
  Block excused_;
  std::unique_ptr<const Buildings> buildings_;  ///< If it is about those.
};

}  // namespace horario::detail

// The times open to a cohort in one week of the term, and a student's choice among them that is partly made.
#pragma once

#include <array>

#include "base/day_times.hpp"
#include "check/course_matching.hpp"
#include "check/day_load.hpp"
#include "check/week_counter.hpp"

namespace horario::detail {

enum class TimeUse : std::uint8_t { open, taken, left };

struct PartialChoice {
  std::vector<TimeUse> uses;  ///< For each time. None that is open clashes with one that is taken.
  CourseMatching matching;    ///< Of those taken.
  unsigned days = 0;          ///< Those on which the rule is to be broken.
};

/// Each time is listed once, and only if it can matter to the rule. Borrows the rule and the blocks.
struct CohortTimes {
  /// `blocks` has the meetings in that week of each section of `offered` that has any.
  CohortTimes(const Semester& semester, const Rule& load_rule, const std::vector<Ids>& offered,
              const RealWeek& blocks);

  /// The open times that matter on one of `days`.
  [[nodiscard]] std::vector<Id> open_on(const PartialChoice& choice, unsigned days) const;
  /// The meetings of `day` that are taken or open, sorted by end.
  [[nodiscard]] std::vector<DayMeeting> left_on(const PartialChoice& choice, int day) const;
  /// As bound_day(), by how many more times may be taken.
  [[nodiscard]] DayBound bound_on(const PartialChoice& choice, int day, std::size_t most_more) const;

  const Rule& rule;
  WeekCounter counter;
  std::size_t courses;
  int passing;
  int unit;  ///< Divides every load in minutes.
  std::vector<OfferedTime> times;
  std::array<std::vector<DayMeeting>, days_in_week> meetings;  ///< Sorted by end.
  std::array<std::size_t, days_in_week> most_of_one_time{};    ///< The most of them that one time has.

 private:
  void offer(Id course, Id section, const Block& block);
};

}  // namespace horario::detail

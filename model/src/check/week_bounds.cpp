// Lower bounds on the cost of completing a partial week.
//
// Days and excess only grow. Gaps can shrink, but a minute of a gap stops being idle only if a later
// meeting covers it or comes within passing time of it.
#include <algorithm>

#include "check/cohort_weeks.hpp"

namespace horario::detail {

/// The most idle minutes that an option can take out of `gaps_`.
int CohortWeeks::relief(const Option& option) const {
  int minutes = 0;
  for (const Period& gap : gaps_) {
    if ((option.load.days >> gap.day & 1) == 0) continue;
    for (const Period& period : periods_of(option)) {
      if (period.day != gap.day || period.end <= gap.start || gap.end <= period.start) continue;
      minutes += std::min<int>(gap.end, period.end + weights_.passing) -
                 std::max<int>(gap.start, period.start - weights_.passing);
    }
  }
  return minutes;
}

/// The least that further days and further excess can cost, if `more_minutes` of class are still to come.
double CohortWeeks::crowding(const WeekLoad& load, int more_minutes) const {
  const int used = std::popcount(load.days);
  const int room = used * weights_.long_day - (load.minutes - load.excess);
  const double cheapest_day = weights_.day * std::min(1.0, weights_.weekend);
  double least = no_week;
  for (int added = 0; used + added <= days_in_week; ++added) {
    const int over = std::max(0, more_minutes - room - added * weights_.long_day);
    least = std::min(least, added * cheapest_day + over * weights_.excess);
    if (over == 0) break;
  }
  return least;
}

/// Sets each candidate's bound, and drops those that cannot beat the target's
/// best. False if some course loses them all.
bool CohortWeeks::can_improve(Id depth) {
  Level& level = levels_[depth];
  gaps_.clear();
  const WeekLoad load = measure_week(level.periods, weights_, [&](Period gap) { gaps_.push_back(gap); });

  // First pass: each bound holds how much less the candidate relieves than the best of its course.
  int most_relief = 0;
  int more_minutes = 0;
  for (std::size_t first = 0; first < level.candidates.size();) {
    const std::span<Candidate> course = course_at(level, first);
    int most = 0;
    int shortest = days_in_week * minutes_in_day;
    for (Candidate& candidate : course) {
      const int minutes = relief(options_[candidate.option]);
      candidate.bound = -minutes;
      most = std::max(most, minutes);
      shortest = std::min(shortest, options_[candidate.option].load.minutes);
    }
    for (Candidate& candidate : course) candidate.bound += most;
    most_relief += most;
    more_minutes += shortest;
    first += course.size();
  }

  const double spent = price_days(load.days, weights_) + weights_.excess * load.excess;
  const double crowded = disjoint_ ? crowding(load, more_minutes) : 0;
  std::size_t kept = 0;
  Id courses_left = 0;
  Id last_course = courses_;
  for (Candidate candidate : level.candidates) {
    const Option& option = options_[candidate.option];
    const double idle = std::max(0.0, load.idle - most_relief + candidate.bound);
    const double new_days = price_days(option.load.days & ~unsigned{load.days}, weights_);
    candidate.bound = spent + weights_.idle * idle + std::max(crowded, new_days);
    if (candidate.bound >= options_[target_].best) continue;
    if (option.course != last_course) ++courses_left;
    last_course = option.course;
    level.candidates[kept++] = candidate;
  }
  level.candidates.resize(kept);
  return depth + courses_left == courses_;
}

}  // namespace horario::detail

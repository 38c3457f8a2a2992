// Lower bounds on the cost of completing a partial week.
//
// Days and excess only grow. Gaps can shrink, but a minute of a gap stops being idle only if a later
// meeting covers it or comes within passing time of it. On a full day that meeting brings excess of its own.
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

/// Excess is convex in a day's minutes, so several options bring at least the sum of what each brings alone.
CohortWeeks::Saving CohortWeeks::saving(const WeekLoad& load, const Option& option) const {
  int excess = 0;
  for (unsigned days = disjoint_ ? option.load.days : 0; days != 0; days &= days - 1) {
    const auto day = static_cast<std::size_t>(std::countr_zero(days));
    excess +=
        std::max(0, option.load.minutes_on[day] - std::max(0, weights_.long_day - load.minutes_on[day]));
  }
  const int idle = relief(option);
  return {idle, weights_.idle * idle - weights_.excess * excess};
}

/// The least that idle time, further days and further excess can cost, if `new_days` and `more_minutes` of
/// class are still to come.
double CohortWeeks::least_to_add(const WeekLoad& load, Days new_days, int more_minutes, Saving most) const {
  const int used = std::popcount(load.days) + std::popcount(new_days);
  const int room = used * weights_.long_day - (load.minutes - load.excess);
  const double cheapest_day = weights_.day * std::min(1.0, weights_.weekend);
  const double idle = weights_.idle * std::max(0, load.idle - most.idle);
  const double idle_and_excess = weights_.idle * load.idle - most.net;
  double least = no_week;
  for (int added = 0; used + added <= days_in_week; ++added) {
    const int over = std::max(0, more_minutes - room - added * weights_.long_day);
    least = std::min(least, added * cheapest_day + std::max(idle + over * weights_.excess, idle_and_excess));
    if (over == 0) break;
  }
  return price_days(new_days, weights_) + least;
}

/// Sets each candidate's bound, and drops those that cannot beat the target's
/// best. False if some course loses them all.
bool CohortWeeks::can_improve(Id depth) {
  Level& level = levels_[depth];
  gaps_.clear();
  const WeekLoad load = measure_week(level.periods, weights_, [&](Period gap) { gaps_.push_back(gap); });

  Saving total;
  int more_minutes = 0;
  for (std::size_t first = 0; first < level.candidates.size();) {
    const std::span<Candidate> course = course_at(level, first);
    Saving most{0, -no_week};
    int shortest = days_in_week * minutes_in_day;
    for (Candidate& candidate : course) {
      const Saving own = candidate.forgone = saving(load, options_[candidate.option]);
      most = {std::max(most.idle, own.idle), std::max(most.net, own.net)};
      shortest = std::min(shortest, options_[candidate.option].load.minutes);
    }
    for (Candidate& candidate : course)
      candidate.forgone = {most.idle - candidate.forgone.idle, most.net - candidate.forgone.net};
    total = {total.idle + most.idle, total.net + most.net};
    if (disjoint_) more_minutes += shortest;
    first += course.size();
  }

  const double spent = price_days(load.days, weights_) + weights_.excess * load.excess;
  std::size_t kept = 0;
  Id courses_left = 0;
  Id last_course = courses_;
  for (Candidate candidate : level.candidates) {
    const Option& option = options_[candidate.option];
    const Saving most{total.idle - candidate.forgone.idle, total.net - candidate.forgone.net};
    const auto new_days = static_cast<Days>(option.load.days & ~load.days);
    candidate.bound = spent + least_to_add(load, new_days, more_minutes, most);
    if (candidate.bound >= options_[target_].best) continue;
    if (option.course != last_course) ++courses_left;
    last_course = option.course;
    level.candidates[kept++] = candidate;
  }
  level.candidates.resize(kept);
  return depth + courses_left == courses_;
}

}  // namespace horario::detail

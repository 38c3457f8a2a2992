// The lesser of two bounds. One looks at each day alone, and knows overlaps. The other looks at whole blocks,
// and knows courses. Both are kept by the number of further times, since each takes up a course.
#include "check/load_bound.hpp"

#include <algorithm>
#include <bit>
#include <utility>

namespace horario::detail {
namespace {

using DayBounds = std::array<DayBound, days_in_week>;

/// The first of `days`, and those that a chain of `open` times joins to it.
unsigned joined_days(const CohortTimes& cohort, unsigned days, const std::vector<Id>& open) {
  unsigned joined = 1U << std::countr_zero(days);
  for (unsigned before = 0; std::exchange(before, joined) != joined;)
    for (const Id id : open)
      if ((cohort.times[id].days & joined) != 0) joined |= cohort.times[id].days & days;
  return joined;
}

/// The most load on `days`, by the number of further times there.
std::vector<int> bound_days(const CohortTimes& cohort, const PartialChoice& choice, unsigned days,
                            const DayBounds& bounds) {
  const bool in_days = counts_days(cohort.rule);
  std::vector<int> weights(cohort.times.size());
  int by_course = 0;
  for (int day = 0; day < days_in_week; ++day) {
    if (!has_day(days, day)) continue;
    by_course += bounds[day].base;
    for (const DayMeeting& meeting : cohort.meetings[day])
      weights[meeting.time] += in_days ? 1 : meeting.end - meeting.start + bounds[day].gap;
  }
  std::vector<int> most;
  const auto add_bound = [&] {
    int by_day = 0;
    for (int day = 0; day < days_in_week; ++day)
      if (has_day(days, day)) by_day += bounds[day].with[most.size()];
    const int load = in_days ? by_day : std::min(by_day, by_course);
    most.push_back(by_course < 0 || by_day < 0 ? no_load : load);
  };
  add_bound();
  std::vector<Id> open = cohort.open_on(choice, days);
  CourseMatching(choice.matching).add_heaviest(cohort.times, open, weights);
  for (const Id id : open) {
    by_course += weights[id];
    add_bound();
  }
  return most;
}

/// Shares the further times between two groups of days, as in a knapsack.
void add_group(std::vector<int>& total, const std::vector<int>& group) {
  for (std::size_t k = total.size(); k-- > 0;) {
    int best = no_load;
    for (std::size_t here = 0; here <= k && here < group.size(); ++here)
      best = std::max(best, total[k - here] + group[here]);
    total[k] = best;
  }
}

}  // namespace

LoadBound bound_load(const CohortTimes& cohort, const PartialChoice& choice) {
  std::vector<Id> open = cohort.open_on(choice, choice.days);
  CourseMatching matching = choice.matching;
  std::size_t most_more = 0;
  for (const Id id : open) most_more += matching.add(cohort.times[id]) ? 1 : 0;

  DayBounds bounds;
  unsigned undecided = choice.days;
  int settled = cohort.rule.kind == Rule::Kind::max_days ? -cohort.rule.amount : 0;
  for (int day = 0; day < days_in_week; ++day) {
    if (!has_day(choice.days, day)) continue;
    bounds[day] = cohort.bound_on(choice, day, most_more);
    const std::vector<int>& with = bounds[day].with;
    if (with.back() == no_load) return {};
    if (with.front() != with.back()) continue;
    settled += with.front();
    undecided &= ~(1U << day);
  }
  if (undecided == 0) return {};

  std::vector<int> total(most_more + 1, settled);
  for (unsigned left = undecided; left != 0;) {
    const unsigned days = joined_days(cohort, left, open);
    add_group(total, bound_days(cohort, choice, days, bounds));
    left &= ~days;
  }
  // Going through one group by the clock keeps what is left of its days in one piece.
  open = cohort.open_on(choice, joined_days(cohort, undecided, open));
  return {total.back(), *std::min_element(open.begin(), open.end(), [&](Id a, Id b) {
            return cohort.times[a].block->front().start < cohort.times[b].block->front().start;
          })};
}

}  // namespace horario::detail

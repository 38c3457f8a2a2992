// The runs of a Diary's days, and the gaps between them.
#include "instance/diary.hpp"

namespace horario::detail {
namespace {

using Interval = Diary::Interval;

/// The most that one run of `sorted` meetings can weigh, if none overlap and it lasts at most `longest`.
int heaviest_run(std::span<const Interval> sorted, int passing, int longest, const Diary::Scale& scale) {
  int heaviest = 0;
  std::vector<int> ending(sorted.size());  // For each meeting, the heaviest run from `first` to it, or -1.
  for (std::size_t first = 0; first < sorted.size(); ++first)
    for (std::size_t last = first; last < sorted.size(); ++last) {
      const auto [start, end] = sorted[last];
      int before = last == first ? 0 : -1;
      for (std::size_t other = first; other < last; ++other)
        if (sorted[other].second <= start && start <= sorted[other].second + passing)
          before = std::max(before, ending[other]);
      const bool is_run = before >= 0 && end - sorted[first].first <= longest;
      ending[last] = is_run ? before + scale(end - start) : -1;
      heaviest = std::max(heaviest, ending[last]);
    }
  return heaviest;
}

}  // namespace

/// A gap ends where a meeting starts that no earlier one comes near.
engine::IntVar Diary::gaps(int day, int passing) {
  passing_ = passing;
  if (days_[day].gaps) return *days_[day].gaps;
  engine::Expression count;
  for (const int start : starts(day)) {
    const engine::BoolVar starts_now = has(day, [&](Interval at) { return at.first == start; });
    const engine::BoolVar earlier = has(day, [&](Interval at) { return at.first < start; });
    const engine::BoolVar near =
        has(day, [&](Interval at) { return at.first < start && start <= at.second + passing; });
    count += engine::all_of({starts_now, earlier, !near});
  }
  return days_[day].gaps.emplace(problem_.define(count));
}

/// A run that is still going on after `longest` minutes has passed every point at which it could have ended.
void Diary::limit_runs(const engine::Constraint& condition, int longest, int passing) {
  uncounted_limits_.emplace_back(condition, longest);
  for (int day = 0; day < days_in_week; ++day) {
    const std::set<int> stops = ends(day);
    for (const int start : starts(day)) {
      if (*stops.rbegin() <= start + longest) break;
      engine::Constraints escapes{!condition, !has(day, [&](Interval at) { return at.first == start; })};
      for (auto end = stops.upper_bound(start); end != stops.end() && *end <= start + longest; ++end)
        escapes.emplace_back(
            !has(day, [&](Interval at) { return at.first <= *end + passing && at.second > *end; }));
      problem_.post(any_of(std::move(escapes)));
    }
  }
}

void Diary::count_runs() {
  if (!passing_ || uncounted_limits_.empty()) return;
  std::set<int> lengths;
  for (const Day& day : days_)
    for (const auto& entry : day.count_of_length) lengths.insert(entry.first);
  if (lengths.empty()) return;
  const int shortest = std::max(1, *lengths.begin());
  std::vector<Scale> scales{[shortest](int length) { return (length + shortest - 1) / shortest; }};
  for (const int least : lengths)
    scales.emplace_back([least](int length) { return length >= least ? 1 : 0; });
  for (const auto& [condition, longest] : std::exchange(uncounted_limits_, {}))
    for (const Scale& scale : scales) need_runs(condition && is_apart(), longest, *passing_, scale);
}

/// Each day, and the week, has enough runs to hold the weight of its meetings.
void Diary::need_runs(const engine::Constraint& condition, int longest, int passing, const Scale& scale) {
  engine::Expression week_holds;
  for (int day = 0; day < days_in_week; ++day) {
    const int a_run = heaviest_run(intervals(day), passing, longest, scale);
    const engine::Expression day_holds = a_run * (gaps(day, passing) + is_used(day));
    engine::Expression weight;
    for (const auto& [length, count] : days_[day].count_of_length) weight += scale(length) * count;
    problem_.post(implies(condition, weight <= day_holds));
    week_holds += day_holds;
  }
  problem_.post(implies(condition, weekly_range(scale).first <= week_holds));
}

}  // namespace horario::detail

#include "check/day_load.hpp"

#include <algorithm>

namespace horario::detail {
namespace {

/// The fewest further meetings that make the day count. For lunch they are a chain across its hours, with no
/// gap as long as the break.
int fewest_to_count(std::span<const DayMeeting> day, const Rule& rule) {
  const auto no_break = [&](int from, int to) {
    return rule.kind != Rule::Kind::lunch ||
           std::min<int>(to, rule.span.end) - std::max<int>(from, rule.span.start) < std::max(1, rule.amount);
  };
  int fewest = -no_load;
  std::vector<int> chain(day.size());  // The fewest in a chain that ends with each meeting.
  for (std::size_t i = 0; i < day.size(); ++i) {
    const auto [start, end, time, taken, before] = day[i];
    chain[i] = no_break(0, start) ? 0 : -no_load;
    for (std::size_t j = before; chain[i] > 0 && j > 0 && no_break(day[j - 1].end, start); --j)
      chain[i] = std::min(chain[i], chain[j - 1]);
    chain[i] += taken ? 0 : 1;
    if (no_break(end, minutes_in_day)) fewest = std::min(fewest, chain[i]);
  }
  return fewest;
}

/// Weighted interval scheduling, by the number of further meetings. Each run pays the rule's amount once, and
/// for hours a day the whole day is one run whose gaps are not counted.
DayBound bound_minutes(std::span<const DayMeeting> day, std::size_t width, const Rule& rule, int passing) {
  const bool in_a_row = rule.kind == Rule::Kind::max_hours_in_a_row;
  DayBound bound;
  // Row i of `last` is the most that ends with meeting i, and of `best`, with any meeting before i.
  std::vector<int> last(day.size() * width, no_load);
  std::vector<int> best((day.size() + 1) * width, no_load);
  for (std::size_t i = 0; i < day.size(); ++i) {
    const auto [start, end, time, taken, before] = day[i];
    const std::size_t spent = taken ? 0 : 1;
    int* row = last.data() + i * width;
    for (std::size_t k = spent; k < width; ++k) {
      const int earlier = best[before * width + k - spent];
      row[k] =
          end - start + (in_a_row ? std::max(0, earlier) - rule.amount : std::max(earlier, -rule.amount));
    }
    for (std::size_t j = before; in_a_row && j > 0 && start - day[j - 1].end <= passing; --j) {
      bound.gap = std::max(bound.gap, start - day[j - 1].end);
      for (std::size_t k = spent; k < width; ++k)
        row[k] = std::max(row[k], last[(j - 1) * width + k - spent] + end - day[j - 1].end);
    }
    for (std::size_t k = 0; k < width; ++k) best[(i + 1) * width + k] = std::max(best[i * width + k], row[k]);
  }
  for (const int load : std::span(best).last(width)) bound.with.push_back(load > 0 ? load : no_load);
  bound.base = -rule.amount - bound.gap;
  for (const DayMeeting& meeting : day)
    bound.base += meeting.taken ? meeting.end - meeting.start + bound.gap : 0;
  return bound;
}

}  // namespace

DayBound bound_day(std::span<const DayMeeting> day, std::size_t most_more, const Rule& rule, int passing) {
  if (!counts_days(rule)) return bound_minutes(day, most_more + 1, rule, passing);
  const int fewest = fewest_to_count(day, rule);
  DayBound bound{std::vector<int>(most_more + 1, no_load), -std::min(fewest, -no_load), 0};
  for (auto k = static_cast<std::size_t>(fewest); k <= most_more; ++k) bound.with[k] = 1;
  return bound;
}

}  // namespace horario::detail

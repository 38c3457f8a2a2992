// What house rules and the competition's distributions both say about times. The unit of time is the
// caller's.
#pragma once

#include <algorithm>
#include <bit>
#include <horario/model/time.hpp>
#include <span>
#include <utility>

#include "base/span.hpp"

namespace horario::detail {

constexpr bool meet(const Span& a, const Span& b) {
  return (a.days & b.days) != 0 && (a.weeks & b.weeks) != 0;
}
constexpr bool nested(std::uint64_t a, std::uint64_t b) { return (a | b) == a || (a | b) == b; }

constexpr bool same_start(const Span& a, const Span& b) { return a.start == b.start; }
constexpr bool same_time(const Span& a, const Span& b) {
  return (a.start <= b.start && b.end <= a.end) || (b.start <= a.start && a.end <= b.end);
}
constexpr bool different_time(const Span& a, const Span& b) { return a.end <= b.start || b.end <= a.start; }
constexpr bool same_days(const Span& a, const Span& b) { return nested(a.days, b.days); }
constexpr bool different_days(const Span& a, const Span& b) { return (a.days & b.days) == 0; }
constexpr bool same_weeks(const Span& a, const Span& b) { return nested(a.weeks, b.weeks); }
constexpr bool different_weeks(const Span& a, const Span& b) { return (a.weeks & b.weeks) == 0; }
/// With a gap of 0, that they do not overlap.
constexpr bool min_gap(const Span& a, const Span& b, int gap) {
  return !meet(a, b) || a.end + gap <= b.start || b.end + gap <= a.start;
}
constexpr bool work_day(const Span& a, const Span& b, int longest) {
  return !meet(a, b) || std::max(a.end, b.end) - std::min(a.start, b.start) <= longest;
}

/// By first week, then by first day, then by the clock.
constexpr bool precedes(const Span& a, const Span& b) {
  if (std::countr_zero(a.weeks) != std::countr_zero(b.weeks))
    return std::countr_zero(a.weeks) < std::countr_zero(b.weeks);
  if (std::countr_zero(a.days) != std::countr_zero(b.days))
    return std::countr_zero(a.days) < std::countr_zero(b.days);
  return a.end <= b.start;
}

inline int days_beyond(std::span<const Span> spans, int most) {
  unsigned days = 0;
  for (const Span& span : spans) days |= span.days;
  return std::max(0, std::popcount(days) - most);
}

/// The spans of one day of one week, out of some that are sorted by start.
class DayOf {
 public:
  DayOf(std::span<const Span> sorted, int day, int week) : sorted_(sorted), day_(day), week_(week) {}

  template <class Visit>
  void for_each(Visit visit) const {
    for (const Span& span : sorted_)
      if ((span.days >> day_ & span.weeks >> week_ & 1) != 0) visit(span);
  }

  /// Calls `visit(length, spans)` for each run of spans that are at most `gap` apart.
  template <class Visit>
  void for_each_run(int gap, Visit visit) const {
    int start = 0;
    int end = 0;
    int count = 0;
    for_each([&](const Span& span) {
      if (count != 0 && span.start > end + gap) visit(end - start, std::exchange(count, 0));
      if (count++ == 0) start = end = span.start;
      end = std::max<int>(end, span.end);
    });
    if (count != 0) visit(end - start, count);
  }

  [[nodiscard]] int load_beyond(int most) const {
    int load = 0;
    for_each([&](const Span& span) { load += span.end - span.start; });
    return std::max(0, load - most);
  }

  [[nodiscard]] int breaks_beyond(int most, int gap) const {
    int runs = 0;
    for_each_run(gap, [&](int, int) { ++runs; });
    return std::max(0, runs - 1 - most);
  }

  /// A single span is never too long.
  [[nodiscard]] int runs_longer(int longest, int gap) const {
    int runs = 0;
    for_each_run(gap, [&](int length, int count) { runs += count > 1 && length > longest ? 1 : 0; });
    return runs;
  }

 private:
  std::span<const Span> sorted_;
  int day_;
  int week_;
};

/// Sorts `spans`, and adds up `amount(DayOf)` over every day with a span in each of `weeks`.
template <class Amount>
int sum_over_days(std::span<Span> spans, Weeks weeks, Amount amount) {
  std::sort(spans.begin(), spans.end(), [](const Span& a, const Span& b) { return a.start < b.start; });
  unsigned days = 0;
  for (const Span& span : spans) days |= span.days;
  int sum = 0;
  for (; days != 0; days &= days - 1) {
    const int day = std::countr_zero(days);
    // Weeks in which the same spans meet are worked out once.
    for (Weeks left = weeks; left != 0;) {
      const int week = std::countr_zero(left);
      Weeks alike = left;
      for (const Span& span : spans)
        if ((span.days >> day & 1) != 0) alike &= (span.weeks >> week & 1) != 0 ? span.weeks : ~span.weeks;
      sum += std::popcount(alike) * amount(DayOf(spans, day, week));
      left &= ~alike;
    }
  }
  return sum;
}

}  // namespace horario::detail

// How far some meetings go beyond a load rule.
#pragma once

#include <set>

#include "constraints/load/load_week.hpp"

namespace horario::detail {

/// One day, read in the order of its meetings' starts.
struct DayTally {
  int end = -1'000'000;  ///< Of the latest meeting so far.
  int carry = 0;         ///< The minutes so far, the start of the run, the runs so far, or 1 after a lunch.
  int excess = 0;        ///< Of the runs that are over.
  bool joined = false;   ///< The run has several meetings.

  void add(const LoadRule& rule, int start, int finish);
  /// The excess if the day ends here. Each of `unplaced` further events might yet close a break.
  [[nodiscard]] int close(const LoadRule& rule, int unplaced = 0) const;
};

inline void DayTally::add(const LoadRule& rule, int start, int finish) {
  const bool joins = start <= end + rule.gap;
  if (rule.measure == LoadRule::minutes) {
    carry += finish - start;
  } else if (rule.measure == LoadRule::lunch) {
    if (std::min<int>(start, rule.window.end) - std::max<int>(end, rule.window.start) >= rule.most) carry = 1;
  } else if (rule.measure == LoadRule::breaks) {
    carry += joins ? 0 : 1;
  } else if (!joins) {
    excess = close(rule);
    carry = start;
  }
  joined = joins;
  end = std::max(end, finish);
}

inline int DayTally::close(const LoadRule& rule, int unplaced) const {
  switch (rule.measure) {
    case LoadRule::run_length:
      return excess + std::max(0, end - carry - rule.most);
    case LoadRule::long_runs:
      return excess + (joined && end - carry > rule.most ? 1 : 0);
    case LoadRule::breaks:
      return std::max(0, carry - 1 - rule.most - unplaced);
    case LoadRule::lunch:
      return end >= 0 && carry == 0 && rule.window.end - std::max<int>(end, rule.window.start) < rule.most
                 ? 1
                 : 0;
    default:
      return std::max(0, carry - rule.most);
  }
}

/// The start and the end of each lunch worth trying. One can start when its hours do, or at one of the `ends`
/// of the day's meetings.
[[nodiscard]] std::vector<std::pair<int, int>> list_lunches(const LoadRule& rule, std::set<int> ends);

/// A part of a LoadWeek that has a time. The items of one unit follow each other.
struct LoadItem {
  const LoadWeek::Part* part;
  const LoadWeek::Unit* unit;
  Time time;
  Days days;  ///< On which it meets in this week.

  [[nodiscard]] Event event() const { return part->event; }
};
using LoadItems = boost::container::small_vector<LoadItem, 64>;

[[nodiscard]] inline std::span<const LoadItem> view(const LoadItems& items) {
  return {items.data(), items.size()};
}

/// Adds up some items of one week of a rule, all at once.
class Load {
 public:
  using Spans = boost::container::small_vector<Span, 64>;

  /// `counter` grows by the meetings looked at.
  Load(const Times& all_times, const LoadWeek& source, std::uint64_t& counter)
      : times(all_times), week(source), rule(*source.rule), work(counter) {}

  /// How far they go beyond the rule on `days`. Each of `unplaced` further events might yet close a break.
  [[nodiscard]] int excess(std::span<const LoadItem> items, Days days, int unplaced = 0) const;
  /// Their meetings on `days`, in the order of their starts.
  void list_spans(std::span<const LoadItem> items, Days days, Spans& spans) const;

  const Times& times;
  const LoadWeek& week;
  const LoadRule& rule;
  std::uint64_t& work;

 private:
  void list_shared_spans(std::span<const LoadItem> items, Days days, Spans& spans) const;
};

}  // namespace horario::detail

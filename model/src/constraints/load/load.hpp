// How far some meetings go beyond a load rule.
#pragma once

#include "constraints/load/load_rules.hpp"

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

/// Judges one rule in one week of the term, for the members that it is given.
class Load {
 public:
  struct Item {
    Event event;
    Id course;
    Time time;
    Days days;  ///< Of the time.
  };
  using Items = boost::container::small_vector<Item, 64>;

  /// `work` grows by the meetings looked at.
  Load(const Times& times, const LoadRule& rule, std::uint64_t& work)
      : times_(times), rule_(rule), work_(work) {}

  /// Whether the rule is broken on one of `days`. If so, `culprits` are enough to break it. With `last`, only
  /// a breach that the last item has a part in need be found.
  [[nodiscard]] bool broken(const Items& items, int unplaced, Days days, bool last);
  /// The excess of the worst choice. If that takes too long it sets `cut_short`, and gives an upper bound.
  [[nodiscard]] int worst(const Items& items);

  Items culprits;
  bool cut_short = false;

 private:
  using Spans = boost::container::small_vector<Span, 64>;

  void add_spans(std::span<const Item> items, Days days, Spans& spans);
  [[nodiscard]] int excess(std::span<const Item> items, Days days, int unplaced = 0);
  [[nodiscard]] int heaviest_day(const Spans& sorted, int day) const;
  [[nodiscard]] int ceiling(const Items& open, Days days);
  [[nodiscard]] bool is_one_too_many(Id course) const;
  [[nodiscard]] Items narrowed(std::span<const Item> items, const Item* taken, Days days) const;
  void choose(const Items& open, Days days);

  const Times& times_;
  const LoadRule& rule_;
  std::uint64_t& work_;
  Items taken_;
  int worst_ = 0;
  std::uint64_t steps_left_ = 0;
};

}  // namespace horario::detail

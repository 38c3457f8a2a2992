// The meetings of one day, as terms of linear rows.
#pragma once

#include <functional>
#include <map>
#include <set>

#include "constraints/load/load_rules.hpp"
#include "instance/linear_model.hpp"

namespace horario::detail {

/// The meetings that some events may have on one day.
class DayRows {
 public:
  using Interval = std::pair<int, int>;
  /// A way to weigh a meeting by its length.
  using Scale = std::function<int(int)>;
  /// A weight on each of some scales.
  using Totals = boost::container::small_vector<int, 12>;

  DayRows(const LoadRule& rule, std::span<const Event> events, int day, const LinearModel& model);

  [[nodiscard]] bool empty() const { return times_of_.empty(); }

  /// A term for each event, that counts if it has a meeting that passes `test`.
  template <class Test>
  [[nodiscard]] std::vector<LinearModel::Term> any(Test test) const {
    ValueSet times(width_);
    for (const auto& [interval, some] : times_of_)
      if (test(interval)) times |= some;
    std::vector<LinearModel::Term> terms;
    for (const Event event : events_) terms.push_back({event, times});
    return terms;
  }

  /// Terms that add up `weight(length)` over the meetings.
  template <class Weigh>
  [[nodiscard]] std::vector<LinearModel::Term> weighed(Weigh weight) const {
    std::vector<LinearModel::Term> terms;
    for (const auto& [amount, times] : by_weight(weight))
      for (const Event event : events_) terms.push_back({event, times, amount});
    return terms;
  }

  /// The times, by the sum of `weight(length)` over their meetings.
  template <class Weigh>
  [[nodiscard]] std::map<int, ValueSet> by_weight(Weigh weight) const {
    std::map<Time, int> sums;
    for (const auto& [interval, times] : times_of_)
      times.for_each(
          [&, length = interval.second - interval.first](Time time) { sums[time] += weight(length); });
    std::map<int, ValueSet> sets;
    for (const auto& [time, sum] : sums)
      if (sum != 0) sets.try_emplace(sum, width_).first->second.insert(time);
    return sets;
  }

  /// One of `spans` has no meeting in it. `name` sets the row apart from all others.
  [[nodiscard]] LinearModel::Row one_free(std::span<const Interval> spans, const std::string& name) const;
  /// For a rule on lunch: it has its time.
  [[nodiscard]] LinearModel::Row lunch_row(const std::string& name) const;

  /// On each scale, the most weight that meetings with no overlap can have and keep the rule. It is found by
  /// dynamic programming.
  [[nodiscard]] Totals heaviest(std::span<const Scale> scales) const;

  template <class Key>
  [[nodiscard]] std::set<int> distinct(Key key) const {
    std::set<int> keys;
    for (const auto& [interval, times] : times_of_) keys.insert(key(interval));
    return keys;
  }

 private:
  /// The most weight of the day so far, for each end, carry and `joined` of its tally.
  using Beginnings = std::map<std::tuple<int, int, bool>, Totals>;

  /// Once a run is over by `now`, only a lunch depends on when it ended.
  void merge_finished(int now, Beginnings& best) const;

  const LoadRule& rule_;
  std::span<const Event> events_;
  Value width_;
  std::map<Interval, ValueSet> times_of_;
};

}  // namespace horario::detail

// How far some meetings go beyond a load rule.
#pragma once

#include "constraints/load/load_week.hpp"

namespace horario::detail {

/// A part of a LoadWeek that has a time. The items of one unit follow each other.
struct LoadItem {
  const LoadWeek::Part* part;
  const LoadWeek::Unit* unit;
  Time time;
  Id zone;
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
  using Lessons = boost::container::small_vector<Lesson, 64>;

  /// `counter` grows by the meetings looked at.
  Load(const Times& all_times, const LoadWeek& source, std::uint64_t& counter)
      : times(all_times), week(source), rule(*source.rule), work(counter) {}

  /// How far they go beyond the rule on `days`, at the least, if other events can yet mend `slack`.
  [[nodiscard]] int excess(std::span<const LoadItem> items, Days days, const Slack& slack = {}) const;
  /// Their meetings on `days`, in the order of a LoadDay's.
  void list_lessons(std::span<const LoadItem> items, Days days, Lessons& lessons) const;

  const Times& times;
  const LoadWeek& week;
  const LoadRule& rule;
  std::uint64_t& work;

 private:
  void add_lessons(const LoadItem& item, Days days, Lessons& lessons) const;
  void list_shared_lessons(std::span<const LoadItem> items, Days days, Lessons& lessons) const;
  template <class Visit>
  void for_each_day(const Lessons& lessons, Visit visit) const;
};

}  // namespace horario::detail

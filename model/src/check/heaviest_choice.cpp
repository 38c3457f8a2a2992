#include "check/heaviest_choice.hpp"

#include <algorithm>
#include <map>

#include "base/day_times.hpp"

namespace horario::detail {
namespace {

/// A branch and bound. It first finds the most that each day can add alone, which bounds the week.
class SectionSearch {
 public:
  SectionSearch(const Schedule& schedule, const WeekCounter& counter, const Attendance& attendance,
                const RealWeek& week)
      : schedule_(schedule), counter_(counter), attendance_(attendance), week_(week) {
    for (const Ids& course : attendance.courses)
      for (const Id id : course) alone_[id] = count({&id, 1});
    most_on_.fill(unbounded);
  }

  void raise(HeaviestLoad& heaviest) {
    const bool has_choice =
        std::ranges::any_of(attendance_.courses, [](const Ids& course) { return course.size() > 1; });
    for (int day = 0; day < days_in_week && has_choice && !has(DayCount::looks_back); ++day) {
      HeaviestLoad of_day;
      extend(meeting_on(only_day(day)), day, of_day);
      most_on_[day] = of_day.excess;
    }
    extend(meeting_on(every_day), whole_week, heaviest);
  }

 private:
  static constexpr int whole_week = -1;
  static constexpr int unbounded = 1 << 24;

  [[nodiscard]] bool has(DayCount::Trait trait) const { return (counter_.of_day.traits & trait) != 0; }

  [[nodiscard]] WeekCount count(std::span<const Id> sections) const {
    return counter_.count(schedule_, week_, with_their_parts(schedule_.semester(), sections));
  }

  [[nodiscard]] std::vector<Ids> meeting_on(Days days) const {
    const auto meets = [&](Id part) { return week_.contains(part) && (days_of(week_.at(part)) & days) != 0; };
    return without(attendance_.courses, [&](Id id) {
      return std::ranges::none_of(with_their_parts(schedule_.semester(), {&id, 1}), meets);
    });
  }

  /// Takes each section of the first course in turn, and then none, while the rest could still matter.
  void extend(std::vector<Ids> courses, int day, HeaviestLoad& best) {
    const WeekCount now = count(taken_);
    if (const int value = day == whole_week ? now.excess : now.adds[day]; value > best.excess)
      best = {value, taken_};
    while (!courses.empty() && ceiling(now, courses, day) > best.excess) {
      const Ids course = std::move(courses.front());
      courses.erase(courses.begin());
      for (const Id id : course) {
        taken_.push_back(id);
        if (attendance_.obstacle(taken_).empty()) extend(attendance_.open_beside(taken_, courses), day, best);
        taken_.pop_back();
      }
    }
  }

  /// At least the value of what is taken, which comes to `now`, with any choice of `courses`.
  [[nodiscard]] int ceiling(const WeekCount& now, const std::vector<Ids>& courses, int day) const {
    const auto amount_of = [day](const WeekCount& one) {
      return day == whole_week ? one.total : one.amounts[day];
    };
    std::vector<Id> all = taken_;
    int added_up = amount_of(now);
    for (const Ids& course : courses) {
      int most = 0;
      for (const Id id : course) most = std::max(most, amount_of(alone_.at(id)));
      added_up += most;
      all.insert(all.end(), course.begin(), course.end());
    }
    if (!has(DayCount::adds_up)) added_up = unbounded;

    const WeekCount together = count(all);
    const bool each_day = counter_.bound.each_day;
    if (day != whole_week)
      return std::min(together.adds[day], added_up - (each_day ? counter_.rule.amount : 0));
    int by_days = 0;
    for (int each = 0; each < days_in_week; ++each) by_days += std::min(together.adds[each], most_on_[each]);
    return each_day ? by_days : std::min(by_days, added_up) - counter_.rule.amount;
  }

  const Schedule& schedule_;
  const WeekCounter& counter_;
  const Attendance& attendance_;
  const RealWeek& week_;
  std::map<Id, WeekCount> alone_;
  std::array<int, days_in_week> most_on_{};
  std::vector<Id> taken_;
};

}  // namespace

void find_heaviest_choice(const Schedule& schedule, const WeekCounter& counter, const Attendance& attendance,
                          const RealWeek& week, HeaviestLoad& heaviest) {
  SectionSearch(schedule, counter, attendance, week).raise(heaviest);
}

}  // namespace horario::detail

// Finds a complete week of an agenda that holds a given member.
#pragma once

#include "instance/instance.hpp"

namespace horario::detail {

class WeekFinder {
 public:
  /// A member of each course, by its position in the scope.
  using Week = boost::container::small_vector<Id, 16>;

  /// `time_of(event)` is no_time for one that is not placed, which fits any week.
  template <class TimeOf>
  WeekFinder(const Times& times, Scope scope, TimeOf time_of) : times_(times), scope_(scope) {
    for (Id i = 0; i < scope.size(); ++i) {
      if (i == 0 || scope[i].course != scope[i - 1].course) starts_.push_back(i);
      at_.push_back(time_of(scope[i].event));
    }
    week.resize(starts_.size());
    starts_.push_back(static_cast<Id>(scope.size()));
  }

  /// Fills in `week`. It gives up after `steps`.
  [[nodiscard]] bool find(Id member, std::uint64_t steps = ~std::uint64_t{0}) {
    std::fill(week.begin(), week.end(), open);
    week[scope_[member].course] = member;
    return complete(steps);
  }

  /// Whether the member overlaps none of `week` in another course.
  [[nodiscard]] bool fits(Id member) const {
    return at_[member] == no_time || std::none_of(week.begin(), week.end(), [&](Id other) {
             return other != open && at_[other] != no_time && scope_[other].course != scope_[member].course &&
                    may_clash(scope_[member], scope_[other]) && times_.overlap(at_[member], at_[other]);
           });
  }

  /// Whether an earlier member of its course is in just the same weeks.
  [[nodiscard]] bool repeats(Id member) const {
    for (Id other = starts_[scope_[member].course]; other != member; ++other)
      if (at_[other] == at_[member] && scope_[other].weeks == scope_[member].weeks && !shared(member) &&
          !shared(other))
        return true;
    return false;
  }

  Week week;

 private:
  static constexpr Id open = ~Id{0};

  [[nodiscard]] bool shared(Id member) const {
    return std::any_of(scope_.begin(), scope_.end(), [&](const Member& other) {
      return other.event == scope_[member].event && other.course != scope_[member].course;
    });
  }

  /// Backtracks, always on the course with the fewest members that fit.
  bool complete(std::uint64_t& steps) {
    Id narrowest = open;
    Id fewest = open;
    for (Id course = 0; course < week.size(); ++course) {
      if (week[course] != open) continue;
      Id count = 0;
      for (Id member = starts_[course]; member != starts_[course + 1] && week[course] == open; ++member) {
        if (at_[member] == no_time) week[course] = member;
        count += fits(member) ? 1 : 0;
      }
      if (week[course] == open && count < fewest) std::tie(narrowest, fewest) = std::pair(course, count);
    }
    if (narrowest == open) return true;
    for (Id member = starts_[narrowest]; member != starts_[narrowest + 1] && steps != 0; ++member) {
      if (!fits(member) || repeats(member)) continue;
      week[narrowest] = member;
      if (complete(--steps)) return true;
    }
    week[narrowest] = open;
    return false;
  }

  const Times& times_;
  Scope scope_;
  boost::container::small_vector<Id, 16> starts_;
  boost::container::small_vector<Time, 64> at_;
};

}  // namespace horario::detail

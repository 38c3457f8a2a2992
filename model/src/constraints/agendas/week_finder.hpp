// The weeks of an agenda that has no plan, which takes one member of each course.
#pragma once

#include <algorithm>
#include <cstdint>

#include "constraints/plan.hpp"
#include "instance/clash.hpp"

namespace horario::detail {

/// Whether the member clashes with none of `week` in another course. Both go by positions in the scope.
template <class PlaceOf>
[[nodiscard]] bool fits_week(const Instance& instance, Scope scope, Id member, std::span<const Id> week,
                             const PlaceOf& place_of) {
  return std::ranges::none_of(week, [&](Id other) {
    return other != Chooser::open && scope[other].course != scope[member].course &&
           clash(instance, scope[member], scope[other], place_of);
  });
}

/// States the scope as a plan, in which each member is an offer, so that a Chooser can search it.
class WeekFinder {
 public:
  WeekFinder(const Instance& instance, Scope scope) : instance_(instance), scope_(scope) {
    plan_.slots.resize(scope.back().course + 1);
    for (Id at = 0; at < scope.size(); ++at) {
      const Member& member = scope[at];
      catalog_.push_back({member.course, {member}});
      plan_.slots[member.course].course = member.course;
      plan_.slots[member.course].offers.push_back(at);
      in_two_courses_.push_back(std::ranges::any_of(scope, [&](const Member& other) {
        return other.event == member.event && other.course != member.course;
      }));
    }
  }
  WeekFinder(const WeekFinder&) = delete;
  WeekFinder& operator=(const WeekFinder&) = delete;

  [[nodiscard]] const Plan& plan() const { return plan_; }

  /// A member of each course, with `member` among them; empty if there is none, or if `steps` are too few.
  template <class PlaceOf>
  [[nodiscard]] Choice find(Id member, const PlaceOf& place_of,
                            std::uint64_t steps = ~std::uint64_t{0}) const {
    Chooser chooser(plan_);
    chooser.steps = steps;
    chooser.put(scope_[member].course, member);
    // One that has no time yet fits any week, so its course needs no search.
    for (Id other = 0; other < scope_.size(); ++other)
      if (chooser.chosen[scope_[other].course] == Chooser::open &&
          place_of(scope_[other].event).time == no_time)
        chooser.put(scope_[other].course, other);
    const std::span<const Id> week(chooser.chosen.data(), chooser.chosen.size());
    const auto fits = [&](Id other) {
      return fits_week(instance_, scope_, other, week, place_of) && !repeats(other, place_of);
    };
    return chooser.find(fits, any_offer);
  }

  /// Whether an earlier member of its course is in just the same weeks.
  template <class PlaceOf>
  [[nodiscard]] bool repeats(Id member, const PlaceOf& place_of) const {
    if (in_two_courses_[member]) return false;
    const Time time = place_of(scope_[member].event).time;
    for (Id other = plan_.slots[scope_[member].course].offers.front(); other != member; ++other)
      if (place_of(scope_[other].event).time == time && scope_[other].season == scope_[member].season &&
          !in_two_courses_[other])
        return true;
    return false;
  }

 private:
  const Instance& instance_;
  Scope scope_;
  Catalog catalog_;
  Plan plan_{&catalog_};
  std::vector<bool> in_two_courses_;  ///< For each member, whether its event is.
};

}  // namespace horario::detail

#include "constraints/load/load_tracker.hpp"

#include "constraints/load/placed.hpp"
#include "instance/assignment.hpp"

namespace horario::detail {
namespace {

using Leavers = boost::container::small_vector<Event, 32>;

/// Finds those who must leave for one week of a rule to hold with an event in a place.
class WayMaker {
 public:
  WayMaker(Assignment& assignment, const LoadWeek& week, Event event, Place place, Blockers& blockers)
      : assignment_(assignment),
        week_(week),
        event_(event),
        place_(place),
        blockers_(blockers),
        placed_(assignment.instance, week, assignment.work) {
    placed_.try_event(event);
  }

  /// Sets aside one at a time until the rule holds, and then lets back those who need not have left.
  bool run() {
    for (int now = breach(); now != 0; now = breach()) {
      const Event next = week_.can_be_mended ? lightest_that_helps(now) : lightest_culprit();
      if (next == event_ || blockers_.full(weight_ += blockers_.weights[next])) return false;
      leaving_.push_back(next);
    }
    for (std::size_t i = leaving_.size(); i-- > 1;) {
      const Event other = std::exchange(leaving_[i - 1], event_);
      if (breach() != 0) leaving_[i - 1] = other;
    }
    return std::ranges::all_of(leaving_,
                               [this](Event other) { return other == event_ || blockers_.add(other); });
  }

 private:
  int breach() {
    const auto place_of = [this](Event other) {
      const bool is_away = blockers_.has(other) || std::ranges::count(leaving_, other) != 0;
      return is_away ? Place{} : assignment_.seat(other).place();
    };
    placed_.gather(place_of);
    return placed_.breach_with(place_, place_of);
  }

  /// The event itself, if there is no other.
  [[nodiscard]] Event lightest_culprit() const {
    Event lightest = event_;
    for (const LoadItem& item : placed_.load.culprits)
      if (item.event() != event_ &&
          (lightest == event_ || blockers_.weights[item.event()] < blockers_.weights[lightest]))
        lightest = item.event();
    return lightest;
  }

  /// One who leaves may come back where it mends the week. If that helps with none, it is just the lightest.
  Event lightest_that_helps(int now) {
    Leavers others;
    for (const LoadItem& item : placed_.items())
      if (!blockers_.full(weight_ + blockers_.weights[item.event()])) others.push_back(item.event());
    std::ranges::sort(others, {}, [this](Event other) { return std::pair(blockers_.weights[other], other); });
    for (const Event other : others) {
      leaving_.push_back(other);
      const bool helps = breach() < now;
      leaving_.pop_back();
      if (helps) return other;
    }
    return others.empty() ? event_ : others.front();
  }

  const Assignment& assignment_;
  const LoadWeek& week_;
  Event event_;
  Place place_;
  Blockers& blockers_;
  Placed placed_;
  Leavers leaving_;
  Weight weight_ = 0;  ///< Of those.
};

class LoadTracker final : public Tracker {
 public:
  LoadTracker(const Batch<LoadRule>& rules, std::span<const LoadWeek> weeks, Assignment& assignment)
      : weeks_(weeks),
        assignment_(assignment),
        weeks_of_(rules.size(),
                  [&](auto add) {
                    for (Id id = 0; id < weeks.size(); ++id) add(weeks[id].number, id);
                  }),
        on_times_(list_hard(false)),
        on_rooms_(list_hard(true)) {
    for (Id id = 0; id < rules.size(); ++id) {
      if (rules[id].cost == forbidden)
        roles |= rules[id].zones == nullptr ? blocks_times : blocks_rooms;
      else if (assignment.priced())
        assignment.terms.add(*this, id, rules.scope(id));
    }
  }

  bool block_time(Event event, const Seat& seat, Blockers& blockers) override {
    return make_way(on_times_[event], event, seat, blockers);
  }
  bool block_room(Event event, const Seat& seat, Blockers& blockers) override {
    return make_way(on_rooms_[event], event, seat, blockers);
  }

  [[nodiscard]] double price(Id term) override {
    double worst = 0;
    for (const Id week : weeks_of_[term]) {
      const LoadRule& rule = *weeks_[week].rule;
      Placed placed(assignment_.instance, weeks_[week], assignment_.work);
      placed.gather([this](Event event) { return assignment_.seat(event).place(); });
      const double cost = rule.cost * placed.breach() / rule.divisor;
      worst = std::max(worst, rule.scale == 0 ? cost : rule.scale * std::floor(cost));
      assignment_.exact = assignment_.exact && !placed.load.cut_short;
    }
    return worst;
  }

 private:
  /// For each event, its weeks of the hard rules that are about rooms, or of those that are not.
  [[nodiscard]] Lists<Id> list_hard(bool of_rooms) const {
    return {assignment_.instance.events, [&](auto add) {
              for (Id id = 0; id < weeks_.size(); ++id) {
                const LoadRule& rule = *weeks_[id].rule;
                if (rule.cost != forbidden || (rule.zones != nullptr) != of_rooms) continue;
                for (const Event event : events_of(weeks_[id].scope)) add(event, id);
              }
            }};
  }

  bool make_way(std::span<const Id> weeks, Event event, const Seat& seat, Blockers& blockers) {
    return std::ranges::all_of(weeks, [&](Id week) {
      return WayMaker(assignment_, weeks_[week], event, seat.place(), blockers).run();
    });
  }

  std::span<const LoadWeek> weeks_;
  Assignment& assignment_;
  Lists<Id> weeks_of_;  ///< Each rule.
  Lists<Id> on_times_;
  Lists<Id> on_rooms_;
};

}  // namespace

std::unique_ptr<Tracker> track_loads(const Batch<LoadRule>& rules, std::span<const LoadWeek> weeks,
                                     Assignment& assignment) {
  return std::make_unique<LoadTracker>(rules, weeks, assignment);
}

}  // namespace horario::detail

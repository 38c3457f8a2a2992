// The members of one week of a rule that have their places, and whether one more would break it.
#pragma once

#include "constraints/load/worst_load.hpp"
#include "instance/clash.hpp"

namespace horario::detail {

/// Its functions take `place_of(event)`.
class Placed {
 public:
  Placed(const Instance& instance, const LoadWeek& week, std::uint64_t& work)
      : load(instance.times, week, work),
        instance_(instance),
        week_(week),
        room_(week.parts.size(), boost::container::default_init) {}

  /// From the next gather() on, this is the event that is being tried.
  void try_event(Event event) {
    event_ = event;
    tried_.clear();
    for (const LoadWeek::Part& part : week_.parts)
      if (part.event == event && (tried_.empty() || tried_.back() != &week_.units[part.unit]))
        tried_.push_back(&week_.units[part.unit]);
  }

  /// Lists the units that have all their times, but for those with the event that is being tried.
  template <class PlaceOf>
  void gather(const PlaceOf& place_of) {
    size_ = 0;
    unplaced_ = 0;
    slack_ = {};
    auto next_tried = tried_.begin();
    for (const LoadWeek::Unit& unit : week_.units) {
      if (next_tried != tried_.end() && *next_tried == &unit) {
        ++next_tried;
      } else if (!add(unit, place_of)) {
        ++unplaced_;
        slack_ += unit.mends;
      }
    }
  }

  /// Whether the items are sure to break the rule on one of `days`.
  [[nodiscard]] bool is_broken(Days days = every_day) {
    return week_.can_be_mended ? least_breach() != 0 : load.broken(items(), days, nullptr);
  }
  /// At most what the breach will be, however the others are placed.
  [[nodiscard]] int breach() {
    if (week_.can_be_mended) return least_breach();
    return unplaced_ != 0 && week_.rule->measure->trend == Measure::stays_broken ? 0 : load.worst(items());
  }

  /// Above 0 if the event that is being tried would break the rule with the items, at `place`. If the rule
  /// can be mended, it is the least breach.
  template <class PlaceOf>
  [[nodiscard]] int breach_with(Place place, const PlaceOf& place_of) {
    const std::size_t before = size_;
    for (const LoadWeek::Unit* unit : tried_)
      add(*unit, [&](Event other) { return other == event_ ? place : place_of(other); });
    const int found =
        week_.can_be_mended ? least_breach() : static_cast<int>(is_broken_by_those_from(before));
    size_ = before;
    return found;
  }

  [[nodiscard]] std::span<const LoadItem> items() const { return {room_.data(), size_}; }

  WorstLoad load;

 private:
  /// False if some part has no time. A unit that another candidate teaches adds nothing.
  template <class PlaceOf>
  [[gnu::always_inline]] bool add(const LoadWeek::Unit& unit, const PlaceOf& place_of) {
    const LoadRule& rule = *week_.rule;
    const std::size_t before = size_;
    for (const LoadWeek::Part& part : week_.parts_of(unit)) {
      const auto [time, room] = place_of(part.event);
      if (time == no_time || !instance_.attends(rule.teacher, part.event, time)) {
        size_ = before;
        return time != no_time;
      }
      const Id zone = rule.zones == nullptr ? no_zone : zone_of(*rule.zones, room);
      room_[size_++] = {&part, &unit, time, zone, static_cast<Days>(instance_.times.days(time) & part.days)};
    }
    return true;
  }

  [[nodiscard]] bool is_broken_by_those_from(std::size_t first) {
    for (std::size_t at = first; at < size_; at += room_[at].unit->size) {
      unsigned days = 0;
      for (const LoadItem& item : items().subspan(at, room_[at].unit->size)) days |= item.days;
      if (load.broken(items(), static_cast<Days>(days), room_[at].unit)) return true;
    }
    return false;
  }

  /// Nobody has a choice in which two classes clash, and one that is not placed may yet do so.
  [[nodiscard]] int least_breach() const {
    if (week_.is_choice && (unplaced_ != 0 || has_clash())) return 0;
    return load.all().excess(items(), every_day, slack_);
  }

  [[nodiscard]] bool has_clash() const {
    for (std::size_t at = 0; at < size_; ++at)
      for (const LoadItem& other : items().first(at)) {
        const LoadItem& item = room_[at];
        const Days days = item.part->course == other.part->course ? 0 : clash_days(*item.part, *other.part);
        if (days != 0 && instance_.times.overlap(item.time, other.time, 0, days)) return true;
      }
    return false;
  }

  const Instance& instance_;
  const LoadWeek& week_;
  LoadItems room_;  ///< For every part. The first `size_` are the items.
  std::size_t size_ = 0;
  int unplaced_ = 0;  ///< The units that lack a time.
  Slack slack_;       ///< Of those.
  Event event_ = no_var;
  boost::container::small_vector<const LoadWeek::Unit*, 2> tried_;  ///< Those with that event, in order.
};

}  // namespace horario::detail

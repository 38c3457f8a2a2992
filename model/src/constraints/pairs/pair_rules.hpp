// Rules on two events at a time as data, for a compiler to fill in.
#pragma once

#include "instance/instance.hpp"

namespace horario::detail {

/// Binds every two members that differ in course and in event, the earlier first. `apart`, `reachable` and
/// `min_gap` bind them only on their clash_days(). keeps() in pair_relations.hpp says what each relation
/// asks.
struct PairRule {
  // clang-format off
  enum Relation : std::uint8_t {
    same_start, same_time, different_time, same_days, different_days, same_weeks, different_weeks, same_room, different_room,
    overlap, apart, reachable, before, work_day, min_gap, back_to_back, same_teacher, min_days_apart, max_days_apart, max_gap,
  };
  // clang-format on
  /// With a condition it binds single meetings: each two that are on one of the clash_days(), and meet it.
  enum Condition : std::uint8_t { none, same_day, adjoining, in_order, other_zone };
  Origin origin;
  Relation relation;
  int amount;            ///< In days or on the clock, for the relations that have one; otherwise 0.
  double cost;           ///< For each pair that breaks it; `forbidden` makes it hard.
  Id teacher = anybody;  ///< It binds only the events that they have.
  Condition when = none;
  int passing = 0;                ///< The longest gap of meetings that are `adjoining`.
  const Zones* zones = nullptr;   ///< For `other_zone`.
  const Block* breaks = nullptr;  ///< Those that `back_to_back` lets come between, if any.
};
[[nodiscard]] Kind pair_rules(Batch<PairRule> batch);
/// Each binds all the members of course 0 together to all those of course 1, which share no event with them.
/// The relation is `same_days`, `same_start`, `before` or `back_to_back`.
[[nodiscard]] Kind joint_pairs(Batch<PairRule> batch);

}  // namespace horario::detail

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
    overlap, apart, reachable, before, work_day, min_gap, back_to_back, same_teacher,
  };
  // clang-format on
  Origin origin;
  Relation relation;
  int amount;            ///< On the clock, for `work_day`, `min_gap` and `back_to_back`; otherwise 0.
  double cost;           ///< For each pair that breaks it; `forbidden` makes it hard.
  Id teacher = anybody;  ///< It binds only the events that they have.
};
[[nodiscard]] Kind pair_rules(Batch<PairRule> batch);
/// Each binds all the members of course 0 together to all those of course 1, which share no event with them.
/// The relation is `same_days`, `same_start`, `before` or `back_to_back`.
[[nodiscard]] Kind joint_pairs(Batch<PairRule> batch);

}  // namespace horario::detail

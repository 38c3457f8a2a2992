// Rules on the shape of a whole week as data, for a compiler to fill in.
#pragma once

#include "instance/instance.hpp"

namespace horario::detail {

/// Bounds the worst of some weeks by a measure that a further event may lower. Members meet in every week.
struct WeekRule {
  enum Measure : std::uint8_t {
    short_days,  ///< The minutes by which the days with a meeting fall short of `amount`.
    gaps,        ///< Those longer than `passing`, beyond `amount`.
  };
  Origin origin;
  Measure measure;
  int amount;              ///< In minutes or in gaps.
  int passing;             ///< In minutes.
  double cost;             ///< For each minute or gap; `forbidden` makes it hard.
  Id teacher = anybody;    ///< It counts only the events that they have.
  bool exclusive = false;  ///< No two members of a week overlap in a valid timetable.
  /// If there are several, nobody has one in which members of different courses clash.
  std::vector<std::vector<Member>> weeks{};
};
[[nodiscard]] Kind week_rules(const Instance& instance, std::vector<WeekRule> all);

}  // namespace horario::detail

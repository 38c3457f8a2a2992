// Rules that count something in a person's week, as data for a compiler to fill in.
#pragma once

#include <optional>

#include "constraints/load/measure.hpp"
#include "constraints/plan.hpp"
#include "instance/instance.hpp"

namespace horario::detail {

/// Bounds what its members add up to. A class counts once, whatever its names.
///
/// If no further event can mend it, it holds in every real week. Otherwise it is about the weekly pattern,
/// in which all its members meet.
struct LoadRule {
  Origin origin;
  const Measure* measure;
  int amount;  ///< A count, or a time on the clock.
  bool each_day = true;
  bool at_least = false;  ///< A day with no meeting keeps such a bound, and so does a week with none.
  int gap = 0;            ///< The longest within a run.
  Meeting window{};       ///< For a lunch. Its days are ignored.
  Weeks weeks = 1;        ///< Of the times' own weeks, those that are added up.
  // An excess costs `cost` times it over `divisor`. With a `scale`, that is rounded down and then scaled. A
  // `forbidden` cost makes the rule hard.
  double cost = forbidden;
  int divisor = 1;
  double scale = 0;
  Id teacher = anybody;  ///< It counts only the events that they have.

  Block during{};      ///< If there are any such times, it sees only what for_each_piece() gives.
  bool clips = false;  ///< As that function's.
  Block excused{};     ///< Times that are not idle.
  /// For a measure of rooms or of buildings, which one each room is. It belongs to the instance.
  const Zones* zones = nullptr;
  bool exclusive = false;  ///< No two members overlap in a valid timetable.

  /// Without one it is about all its members at once. With one it is about whatever a student could attend:
  /// at most one offer of each slot, as quotas and links allow, and no two that overlap. The scope is then
  /// the plan's all_parts().
  std::optional<Plan> plan{};
  /// A rule that can be mended has these in place of a plan. It holds in each of them in which no members of
  /// different courses clash.
  std::vector<std::vector<Member>> choices{};

  [[nodiscard]] bool can_be_mended() const { return at_least || measure->trend == Measure::may_fall; }
  /// Whether a meeting can break it only on its own days.
  [[nodiscard]] bool is_by_day() const { return each_day && !can_be_mended() && !measure->looks_back; }
  [[nodiscard]] Shape shape() const { return during.empty() ? measure->shape(*this) : Shape::general; }
};
[[nodiscard]] Kind load_rules(const Instance& instance, Batch<LoadRule> batch);

}  // namespace horario::detail

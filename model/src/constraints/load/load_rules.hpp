// Rules on what a week adds up to as data, for a compiler to fill in.
#pragma once

#include <optional>

#include "constraints/plan.hpp"
#include "instance/instance.hpp"

namespace horario::detail {

/// Bounds what its members add up to, in the worst real week. A class counts once, whatever its names.
struct LoadRule {
  enum Measure : std::uint8_t {
    days,        ///< With a meeting, beyond `most`.
    minutes,     ///< Of each day, beyond `most`.
    run_length,  ///< Of each run, beyond `most`.
    long_runs,   ///< Of two meetings or more, that are longer than `most`.
    breaks,      ///< Between the runs of each day, beyond `most`.
    lunch,       ///< Days that lack `most` free minutes within `window`.
    week,        ///< The minutes of all days, beyond `most`.
  };
  Origin origin;
  Measure measure;
  int most;          ///< In days, in breaks, or else on the clock.
  int gap = 0;       ///< The longest within a run.
  Meeting window{};  ///< For `lunch`. Its days are ignored.
  Weeks weeks = 1;   ///< Of the times' own weeks, those that are added up.
  // An excess costs `cost` times it over `divisor`. With a `scale`, that is rounded down and then scaled. A
  // `forbidden` cost makes the rule hard.
  double cost = forbidden;
  int divisor = 1;
  double scale = 0;
  Id teacher = anybody;  ///< It counts only the events that they have.

  /// Without one it is about all its members at once. With one it is about whatever a student could attend:
  /// at most one offer of each slot, as quotas and links allow, and no two that overlap. The scope is then
  /// the plan's all_parts().
  std::optional<Plan> plan{};

  /// Otherwise each day has an excess of its own.
  [[nodiscard]] bool is_of_week() const { return measure == days || measure == week; }
};
[[nodiscard]] Kind load_rules(const Instance& instance, Batch<LoadRule> batch);

}  // namespace horario::detail

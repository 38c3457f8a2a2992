// Rules on what a week adds up to as data, for a compiler to fill in.
#pragma once

#include "constraints/plan.hpp"
#include "instance/instance.hpp"

namespace horario::detail {

/// Bounds what its members add up to, in the worst of the weeks that they run in.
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
  int most;
  int gap = 0;  ///< The longest within a run.
  Meeting window{};
  /// It is about any choice of at most one member of each course with no overlap, and not about all at once.
  bool chooses = false;
  Weeks weeks = 1;  ///< Of the times' own weeks, those that are added up.
  // An excess costs `cost` times it over `divisor`. With a `scale`, that is rounded down and then scaled.
  double cost = forbidden;
  int divisor = 1;
  double scale = 0;
  Id teacher = anybody;  ///< It counts only the events that they have.

  /// A course of the scope that is, or is part of, one of a group of which a choice has at most `take`.
  struct Elective {
    Id group = Plan::required;
    Id number = 0;
    int take = 0;
  };
  std::vector<Elective> electives{};  ///< For each course; may be empty.

  /// Otherwise each day has an excess of its own.
  [[nodiscard]] bool is_of_week() const { return measure == days || measure == week; }
};
[[nodiscard]] Kind load_rules(Batch<LoadRule> batch);

}  // namespace horario::detail

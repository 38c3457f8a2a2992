// The search for a first valid timetable.
#pragma once

#include <horario/engine/options.hpp>

#include "solve/choices.hpp"

namespace horario::detail {

struct First {
  engine::Status status = engine::Status::unknown;
  std::vector<Value> values;  ///< A block for each class; Choices::timetable spells them out.
  /// Sections, most troublesome first. When impossible, a good guess at the cause; when unknown, the hardest
  /// to place.
  std::vector<Id> culprits;
  engine::Statistics statistics;
  std::vector<Id> rooms;  ///< One for each class, if the semester has rooms.
};

/// Complete over pairings: `unknown` comes only from a limit or a stop in `options`.
[[nodiscard]] First find_first(const Choices& choices, const engine::Options& options);

/// The same, assigning no rooms.
[[nodiscard]] First find_first_times(const Choices& choices, const engine::Options& options);

/// As find_first, with all of its set-up, as the benchmarks time it.
[[nodiscard]] First find_first(const Semester& semester, const engine::Options& options);

}  // namespace horario::detail

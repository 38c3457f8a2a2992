// Lowers the cost of a valid timetable by simulated annealing.
#pragma once

#include "instance/assignment.hpp"
#include "search/run.hpp"

namespace horario::detail {

struct Annealing {
  /// Of the default work or, if the user set a time limit, of the time that is left.
  double share = 1;
  Bias bias{};
  /// A time or room for the events that are not worth trying to move; may be empty.
  std::span<const Place> held{};
  Assignment::Use use = Assignment::Use::annealing;
};

/// Whether the event has a choice that `held` does not make for it.
[[nodiscard]] bool is_free(const Instance& instance, std::span<const Place> held, Event event);

/// `start` must be valid, and so is the result, whose cost plus bias is no higher.
[[nodiscard]] Solution anneal(const Instance& instance, Solution start, const Annealing& how, Run& run);

}  // namespace horario::detail

// Lowers the cost of a valid timetable by simulated annealing.
#pragma once

#include <functional>

#include "rooms/room_book.hpp"
#include "solve/choices.hpp"
#include "solve/run.hpp"

namespace horario::detail {

/// A further cost for giving a class a block, which steers the search but is no part of the timetable's cost.
using Bias = std::function<double(Var, Value)>;

struct Effort {
  /// Of the default amount of work or, if the user set a time limit, of the time that is left.
  double share = 1;
  /// Of the usual starting temperature. Well below 1, the search stays near where it starts.
  double heat = 1;
  std::uint64_t seed = 0;  ///< Added to the user's.
};

/// `values` must be valid, and so is the result, whose cost plus bias is no higher. It ends early if `run`
/// stops.
[[nodiscard]] std::vector<Value> improve(const Choices& choices, std::vector<Value> values, Run& run,
                                         const Effort& effort = {}, const Bias& bias = {});

/// The same with rooms, which classes change as they move.
[[nodiscard]] Plan improve(const RoomBook& book, Plan plan, Run& run, const Effort& effort, const Bias& bias);

}  // namespace horario::detail

// Proves a timetable the cheapest, where the choices are few.
#pragma once

#include "search/annealing.hpp"

namespace horario::detail {

enum class Proof : std::uint8_t {
  optimal,
  unfinished,  ///< A cheaper start might let it finish.
  hopeless,    ///< There are too many choices to try.
};

/// Lowers the cost plus bias of the valid `solution`, among timetables that keep what `among` holds.
[[nodiscard]] Proof seek_optimum(const Instance& instance, const Annealing& among, Solution& solution,
                                 Run& run);

}  // namespace horario::detail

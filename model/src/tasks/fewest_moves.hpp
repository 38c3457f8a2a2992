// Moves as few sections of an old timetable as possible.
#pragma once

#include "search/homes.hpp"
#include "search/run.hpp"

namespace horario::detail {

struct FewestMoves {
  bool proved = false;
  /// For each event, the home that it need never leave: if `proved`, no timetable with so few moves does.
  std::vector<Place> held;
};

/// Lowers the moves of the valid `places`, with `share` of the usual work on a proof.
[[nodiscard]] FewestMoves find_fewest_moves(const Instance& instance, const Homes& homes,
                                            std::vector<Place>& places, Run& run, double share = 1);

}  // namespace horario::detail

// The valid timetable that moves the fewest sections of an old one.
#pragma once

#include "exact/stays.hpp"
#include "solve/run.hpp"

namespace horario::detail {

struct FewestMoves {
  std::vector<Value> values;
  bool proved = false;
  Openings openings;  ///< They hold `values` and, if proved, every timetable that moves as few sections.
  engine::Statistics statistics;
};

/// `values` is any valid timetable, and the result moves no more than it does. The work is bounded.
[[nodiscard]] FewestMoves find_fewest_moves(const Choices& choices, const Stays& stays,
                                            std::vector<Value> values, Run& run);

}  // namespace horario::detail

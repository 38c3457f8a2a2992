// Proves the cheapest timetable of a small semester by branch and bound.
#pragma once

#include "exact/parts.hpp"
#include "improve/improve.hpp"

namespace horario::detail {

enum class Proof : std::uint8_t {
  optimal,
  unfinished,  ///< It might finish from a cheaper timetable.
  hopeless,    ///< Too large to try.
};

/// Lowers the cost plus bias of the valid `values` as far as `openings`, which must hold them, allow. The
/// work is bounded, and does not depend on the clock unless `run` stops.
[[nodiscard]] Proof seek_optimum(const Choices& choices, const Openings& openings, const Bias& bias,
                                 std::vector<Value>& values, Run& run);

}  // namespace horario::detail

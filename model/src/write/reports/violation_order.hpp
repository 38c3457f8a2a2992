// The order in which people read violations. JSON reports keep the checker's.
#pragma once

#include <algorithm>
#include <horario/model/check.hpp>

namespace horario::detail {

/// Double bookings come first, since they stop a class from being held at all.
[[nodiscard]] inline std::vector<Violation> in_reading_order(std::vector<Violation> violations) {
  std::stable_partition(violations.begin(), violations.end(), [](const Violation& one) {
    // In ITC 2019, `room` is also the kind of a lone class in the wrong one.
    return one.sections.size() > 1 &&
           (one.kind == "professor" || one.kind == "teacher" || one.kind == "room");
  });
  return violations;
}

}  // namespace horario::detail

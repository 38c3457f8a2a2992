// The processor's time, to the nanosecond. Whole microseconds are too coarse for the smallest puzzle.
#pragma once

#include <ctime>

namespace horario::bench {

[[nodiscard]] inline double seconds_on(clockid_t clock) {
  timespec now{};
  clock_gettime(clock, &now);
  return static_cast<double>(now.tv_sec) + 1e-9 * static_cast<double>(now.tv_nsec);
}

}  // namespace horario::bench

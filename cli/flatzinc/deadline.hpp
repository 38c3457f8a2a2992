// When to give up: at the time limit, or on Ctrl-C.
#pragma once

#include <chrono>
#include <optional>
#include <stop_token>

namespace horario::flatzinc {

using Clock = std::chrono::steady_clock;
using Seconds = std::chrono::duration<double>;

/// Thrown when the deadline comes before the search has begun.
struct OutOfTime {};

struct Deadline {
  Clock::time_point start = Clock::now();
  std::optional<Seconds> limit{};
  std::stop_token stop{};

  [[nodiscard]] Seconds elapsed() const { return Clock::now() - start; }

  void check() const {
    if (stop.stop_requested() || (limit && elapsed() >= *limit)) throw OutOfTime{};
  }
};

}  // namespace horario::flatzinc

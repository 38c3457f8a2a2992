// One line on a terminal, rewritten as the work goes on.
#pragma once

#include <chrono>
#include <horario/model/solve.hpp>

namespace horario::cli {

using Clock = std::chrono::steady_clock;

/// Stays silent for the first half second, and wipes itself when it is destroyed.
class ProgressLine {
 public:
  ProgressLine(Clock::time_point start, Language language)
      : start_(start), due_(start + std::chrono::milliseconds(500)), language_(std::move(language)) {}
  ProgressLine(const ProgressLine&) = delete;
  ProgressLine& operator=(const ProgressLine&) = delete;
  ~ProgressLine() { wipe(); }

  void show(const Progress& progress);
  /// Makes way for other text.
  void wipe();

 private:
  Clock::time_point start_;
  Clock::time_point due_;
  Language language_;
  std::optional<double> first_cost_;
  bool shown_ = false;
};

}  // namespace horario::cli

// Every benchmark is named SUITE/FAMILY/INSTANCE/SOLVER. It chooses its own repetitions, since it must not
// repeat a time-out, and so is one iteration to Google Benchmark.
#pragma once

#include <benchmark/benchmark.h>

#include <functional>
#include <string>

namespace horario::bench {

class Registry {
 public:
  /// Sets its counters and returns the seconds to show. It throws to report a failure.
  using Body = std::function<double(benchmark::State&)>;

  void add(const std::string& name, Body body, benchmark::TimeUnit unit = benchmark::kMillisecond);
  [[nodiscard]] int failures() const { return failures_; }

 private:
  int failures_ = 0;
};

}  // namespace horario::bench

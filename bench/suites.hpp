// Every benchmark is named SUITE/FAMILY/INSTANCE/SOLVER. It chooses its own repetitions, since it must not
// repeat a time-out, and so is one iteration to Google Benchmark.
#pragma once

#include <benchmark/benchmark.h>

#include <functional>

#include "settings.hpp"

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

/// `peers`, `counts`, `strategies` and `scaling`.
void add_solver_suites(Registry& registry, const Settings& settings);

void add_kernel_suite(Registry& registry, const Settings& settings);

}  // namespace horario::bench

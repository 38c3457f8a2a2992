#pragma once

#include <benchmark/benchmark.h>

#include <map>
#include <string>
#include <vector>

namespace horario::bench {

/// Prints the usual table, and then the ratio of each peer's CPU time to ours.
/// Benchmarks are named SEMESTER/SOLVER.
class RatioReporter : public benchmark::ConsoleReporter {
 public:
  static constexpr const char* ours = "horario";

  RatioReporter() : ConsoleReporter(OO_None) {}

  void ReportRuns(const std::vector<Run>& runs) override;
  void Finalize() override;

 private:
  using Repetitions = std::vector<double>;
  std::map<std::string, std::map<std::string, Repetitions>> seconds_;  ///< By semester and solver.
};

}  // namespace horario::bench

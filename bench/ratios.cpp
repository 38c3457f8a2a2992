#include "ratios.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <ostream>

namespace horario::bench {
namespace {

double median(std::vector<double> values) {
  std::sort(values.begin(), values.end());
  return (values[(values.size() - 1) / 2] + values[values.size() / 2]) / 2;
}

}  // namespace

void RatioReporter::ReportRuns(const std::vector<Run>& runs) {
  ConsoleReporter::ReportRuns(runs);
  for (const Run& run : runs) {
    if (run.run_type != Run::RT_Iteration) continue;
    const std::string& name = run.run_name.function_name;
    const auto slash = name.rfind('/');
    seconds_[name.substr(0, slash)][name.substr(slash + 1)].push_back(run.cpu_accumulated_time /
                                                                      static_cast<double>(run.iterations));
  }
}

void RatioReporter::Finalize() {
  GetOutputStream() << "\nMedian CPU time of model building plus first solution, and its ratio to ours:\n";
  for (const auto& [semester, solvers] : seconds_) {
    if (!solvers.contains(ours)) continue;
    const double our_time = median(solvers.at(ours));
    for (const auto& [solver, seconds] : solvers) {
      const double time = median(seconds);
      GetOutputStream() << fmt::format("{:<16} {:<18} {:>12.4f} ms {:>8.1f}x\n", semester, solver, time * 1e3,
                                       time / our_time);
    }
  }
}

}  // namespace horario::bench

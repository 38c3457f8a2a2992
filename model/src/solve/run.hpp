// What the phases of one solve share: its deadline, its stop token and its progress.
#pragma once

#include <algorithm>
#include <horario/model/solve.hpp>

namespace horario::detail {

class Run {
 public:
  /// `options` must outlive this.
  explicit Run(const SolveOptions& options) : options_(options) {}

  [[nodiscard]] bool stopped() const {
    const auto& limit = options_.search.time_limit;
    return options_.search.stop.stop_requested() || (limit && elapsed() >= *limit);
  }

  /// The user's options with the time that is left, reporting their progress under `phase`.
  [[nodiscard]] engine::Options options_for(std::string_view phase) const {
    engine::Options search = options_.search;
    if (search.time_limit) search.time_limit = std::max(Seconds(0), *search.time_limit - elapsed());
    if (options_.progress)
      search.progress = [this, phase](const engine::Statistics& statistics) {
        if (options_.search.progress) options_.search.progress(statistics);
        report(phase, statistics.nodes);
      };
    return search;
  }

  /// Adds a finished search to the nodes that progress reports.
  void count(const engine::Statistics& statistics) { nodes_ += statistics.nodes; }

  void report(std::string_view phase, std::uint64_t further_nodes = 0,
              std::optional<double> cost = {}) const {
    if (options_.progress) options_.progress({phase, nodes_ + further_nodes, cost});
  }

 private:
  using Seconds = std::chrono::duration<double>;

  [[nodiscard]] Seconds elapsed() const { return std::chrono::steady_clock::now() - start_; }

  const SolveOptions& options_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  std::uint64_t nodes_ = 0;
};

}  // namespace horario::detail

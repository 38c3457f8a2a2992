// Several solves that share one caller's limits, statistics and progress reports.
#pragma once

#include <algorithm>
#include <horario/engine/options.hpp>

namespace horario::detail {

class Rounds {
 public:
  explicit Rounds(const engine::Options& options) : options_(options) {
    if (options.time_limit || options.progress) start_ = reported_ = Clock::now();
  }

  /// The options of the next solve, which may try `nodes` values if the caller has that many left.
  [[nodiscard]] engine::Options next(std::optional<std::uint64_t> nodes) {
    engine::Options options = options_;
    options.seed += count_++;
    if (options_.node_limit) nodes = std::min(nodes.value_or(nodes_left()), nodes_left());
    options.node_limit = nodes;
    if (options_.time_limit) options.time_limit = time_left();
    if (options_.progress) options.progress = [this](const engine::Statistics& more) { report(more); };
    return options;
  }

  void record(const engine::Statistics& statistics) {
    total_ += statistics;
    // The engine reports nothing from a short round, however many follow each other.
    if (options_.progress && Clock::now() - reported_ >= std::chrono::milliseconds(100)) report({});
  }

  [[nodiscard]] bool spent() const {
    return options_.stop.stop_requested() || (options_.node_limit && nodes_left() == 0) ||
           (options_.time_limit && time_left().count() <= 0);
  }

  [[nodiscard]] const engine::Statistics& total() const { return total_; }

 private:
  using Clock = std::chrono::steady_clock;
  using Seconds = std::chrono::duration<double>;

  [[nodiscard]] std::uint64_t nodes_left() const {
    const std::uint64_t limit = options_.node_limit.value_or(0);
    return limit - std::min(limit, total_.nodes / std::max(1U, options_.threads));
  }

  [[nodiscard]] Seconds time_left() const {
    const Seconds left = options_.time_limit.value_or(Seconds{}) - (Clock::now() - start_);
    return std::max(left, Seconds::zero());
  }

  void report(engine::Statistics statistics) {
    reported_ = Clock::now();
    options_.progress(statistics += total_);
  }

  const engine::Options& options_;
  engine::Statistics total_;
  std::uint64_t count_ = 0;
  Clock::time_point start_;
  Clock::time_point reported_;
};

}  // namespace horario::detail

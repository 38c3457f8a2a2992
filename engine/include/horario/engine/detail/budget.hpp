// Decides when a search must stop, and reports its progress.
#pragma once

#include <chrono>
#include <horario/engine/options.hpp>

namespace horario::engine::detail {

class Budget {
 public:
  /// `options` must outlive this. The time limit runs from now.
  explicit Budget(const Options& options)
      : options_(options), timed_(options.time_limit || options.progress) {
    if (timed_) start_ = reported_ = Clock::now();
  }

  /// Call once a node. The clock is read only now and then, since that costs as much as a node.
  [[nodiscard]] bool spent(const Statistics& statistics) {
    if (options_.node_limit && statistics.nodes >= *options_.node_limit) return true;
    if (timed_ && calls_++ % 64 == 0) read_clock(statistics);
    return late_ || options_.stop.stop_requested();
  }

  /// The same, for between pieces of work that are each much longer than a node.
  [[nodiscard]] bool spent_now(const Statistics& statistics) {
    calls_ = 0;
    return spent(statistics);
  }

 private:
  using Clock = std::chrono::steady_clock;

  void read_clock(const Statistics& statistics) {
    const Clock::time_point now = Clock::now();
    late_ = options_.time_limit && now - start_ >= *options_.time_limit;
    if (!options_.progress || now - reported_ < std::chrono::milliseconds(100)) return;
    reported_ = now;
    options_.progress(statistics);
  }

  const Options& options_;
  bool timed_;
  bool late_ = false;
  Clock::time_point start_;
  Clock::time_point reported_;
  std::uint32_t calls_ = 0;
};

}  // namespace horario::engine::detail

// Decides when a search must stop, and reports its progress.
#pragma once

#include <algorithm>
#include <chrono>
#include <horario/engine/options.hpp>
#include <utility>

namespace horario::engine::detail {

class Budget {
 public:
  /// `options` must outlive this. The time limit runs from now.
  explicit Budget(const Options& options)
      : options_(options), timed_(options.time_limit || options.progress) {
    if (timed_) start_ = read_ = reported_ = Clock::now();
  }

  /// Call once a node. The clock is read only now and then, since that costs as much as a node.
  [[nodiscard]] bool spent(const Statistics& statistics) {
    if (options_.node_limit && statistics.nodes >= *options_.node_limit) return true;
    return stopped(statistics);
  }

  /// The same but for the limit on nodes, for a call within a node.
  [[nodiscard]] bool stopped(const Statistics& statistics) {
    if (timed_ && (calls_++ & (interval_ - 1)) == 0) read_clock(statistics);
    return late_ || options_.stop.stop_requested();
  }

  /// The same, for between pieces of work that are each much longer than a node.
  [[nodiscard]] bool spent_now(const Statistics& statistics) {
    calls_ = 0;
    return spent(statistics);
  }

  /// Whether so many nodes may be taken with no further call.
  [[nodiscard]] bool allows(const Statistics& statistics, std::uint64_t nodes) {
    return !spent_now(statistics) &&
           (!options_.node_limit || statistics.nodes + nodes <= *options_.node_limit);
  }

  /// The options, for a search that starts now and must end when this one would.
  [[nodiscard]] Options rest() const {
    Options left = options_;
    if (left.time_limit) *left.time_limit -= Clock::now() - start_;
    return left;
  }

 private:
  using Clock = std::chrono::steady_clock;

  void read_clock(const Statistics& statistics) {
    const Clock::time_point now = Clock::now();
    // Where propagators make nodes slow, many of them would overrun the limit.
    const bool slow = now - std::exchange(read_, now) > std::chrono::microseconds(500);
    interval_ = slow ? 1 : std::min(2 * interval_, 64U);
    late_ = options_.time_limit && now - start_ >= *options_.time_limit;
    if (!options_.progress || now - reported_ < std::chrono::milliseconds(100)) return;
    reported_ = now;
    options_.progress(statistics);
  }

  const Options& options_;
  bool timed_;
  bool late_ = false;
  Clock::time_point start_;
  Clock::time_point read_;
  Clock::time_point reported_;
  std::uint32_t interval_ = 1;  ///< A power of two.
  std::uint32_t calls_ = 0;
};

}  // namespace horario::engine::detail

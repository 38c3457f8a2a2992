// Decides when a search must stop.
#pragma once

#include <chrono>
#include <horario/engine/options.hpp>

namespace horario::engine::detail {

class Budget {
 public:
  explicit Budget(const Options& options) : options_(options) {
    if (options.time_limit) start_ = Clock::now();
  }

  /// Call once a node. The clock is read only now and then, since that costs as much as a node.
  [[nodiscard]] bool spent(const Statistics& statistics) {
    if (options_.node_limit && statistics.nodes >= *options_.node_limit) return true;
    if (options_.stop.stop_requested()) return true;
    return options_.time_limit && calls_++ % 64 == 0 && Clock::now() - start_ >= *options_.time_limit;
  }

 private:
  using Clock = std::chrono::steady_clock;
  const Options& options_;
  Clock::time_point start_;
  std::uint32_t calls_ = 0;
};

}  // namespace horario::engine::detail

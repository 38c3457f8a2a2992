// Turns Ctrl-C into a request to stop.
#pragma once

#include <array>
#include <stop_token>
#include <thread>

namespace horario::cli {

/// While this lives, the first Ctrl-C requests a stop and the second ends the process. One at a time.
class Interrupt {
 public:
  Interrupt();
  Interrupt(const Interrupt&) = delete;
  Interrupt& operator=(const Interrupt&) = delete;
  ~Interrupt();

  [[nodiscard]] std::stop_token token() const { return stop_.get_token(); }

 private:
  std::stop_source stop_;
  std::array<int, 2> pipe_{};
  std::thread watcher_;
};

}  // namespace horario::cli

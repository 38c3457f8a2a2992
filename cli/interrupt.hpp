// Turns Ctrl-C and SIGTERM into a request to stop.
#pragma once

#include <array>
#include <stop_token>
#include <thread>

namespace horario::cli {

/// While this lives, Ctrl-C or SIGTERM requests a stop, and a second Ctrl-C ends the process. One at a time.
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
  bool catches_interrupt_ = false;
  bool catches_termination_ = false;
};

}  // namespace horario::cli

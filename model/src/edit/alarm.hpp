// A time limit as a stop token. The solver would spend all of a time limit, but ends as soon as it can with
// this.
#pragma once

#include <chrono>
#include <condition_variable>
#include <mutex>
#include <thread>

namespace horario::detail {

class Alarm {
 public:
  /// It goes off after `limit`, or with `earlier`.
  explicit Alarm(std::chrono::duration<double> limit, std::stop_token earlier = {})
      : timer_([this, limit](const std::stop_token& token) {
          std::mutex mutex;
          std::unique_lock lock(mutex);
          std::condition_variable_any().wait_for(lock, token, limit, [] { return false; });
          rung_.request_stop();
        }),
        relay_(std::move(earlier), Ring{rung_}) {}

  [[nodiscard]] std::stop_token token() const { return rung_.get_token(); }

 private:
  struct Ring {
    std::stop_source source;
    void operator()() const { source.request_stop(); }
  };

  std::stop_source rung_;
  std::jthread timer_;
  std::stop_callback<Ring> relay_;
};

}  // namespace horario::detail

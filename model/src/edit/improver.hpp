// Solves again, on a thread of its own, all that a timetable does not lock.
#pragma once

#include <horario/model/solve.hpp>
#include <mutex>
#include <thread>

namespace horario::detail {

class Improver {
 public:
  struct Result {
    std::optional<Timetable> better;
    Text notice;
  };

  /// Calls `done` on its thread, also after a stop. `semester` must outlive this.
  Improver(const Semester& semester, Timetable present, std::uint64_t seed, const Language& language,
           std::function<void(Result)> done);

  void stop() { thread_.request_stop(); }
  /// The steps so far, and the best cost with its strain.
  [[nodiscard]] Progress progress() {
    const std::scoped_lock lock(mutex_);
    return progress_;
  }

 private:
  [[nodiscard]] Result improve(const Semester& semester, const Timetable& present, SolveOptions options);

  Language language_;
  std::mutex mutex_;
  Progress progress_{"searching", 0, {}};
  std::jthread thread_;  ///< Last, so that it ends before the others do.
};

}  // namespace horario::detail

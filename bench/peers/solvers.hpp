// The solvers behind peers(), and what they share.
#pragma once

#include <array>
#include <chrono>

#include "../cpu_clock.hpp"
#include "peer.hpp"

namespace horario::bench {

/// No one setting suits both an instance solved in one dive and one that needs search.
/// The last two are for CP-SAT alone: its local search, which proves nothing, and its full linear relaxation.
enum class Tuning : std::uint8_t { easy, hard, local, linear };
inline constexpr std::array tuning_names{"easy", "hard", "local", "linear"};

/// The limit is on the wall clock, as Horario's is; laps are CPU seconds.
class PeerClock {
 public:
  explicit PeerClock(double time_limit) : time_limit_(time_limit) {}

  [[nodiscard]] bool expired() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count() >= time_limit_;
  }

  double lap() {
    const double before = last_;
    last_ = seconds_on(CLOCK_PROCESS_CPUTIME_ID);
    return last_ - before;
  }

 private:
  double time_limit_;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
  double last_ = seconds_on(CLOCK_PROCESS_CPUTIME_ID);
};

PeerRun run_gecode(Tuning tuning, const TimesOnly& instance, double time_limit, unsigned seed);
PeerRun run_cadical(Tuning tuning, const TimesOnly& instance, double time_limit, unsigned seed);
PeerRun run_cadical_on_csp(Tuning tuning, const BinaryCsp& csp, double time_limit, unsigned seed);
PeerRun run_cp_sat(Tuning tuning, const Program& program, double time_limit, unsigned seed);
PeerRun run_highs(Tuning tuning, const Program& program, double time_limit, unsigned seed);
PeerRun run_cbc(Tuning tuning, const Program& program, double time_limit, unsigned seed);

/// Each says why its peer cannot run, or is empty.
[[nodiscard]] std::string missing_python_package(const std::string& package);
[[nodiscard]] std::string missing_cbc();

}  // namespace horario::bench

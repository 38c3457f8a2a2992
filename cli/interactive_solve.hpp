// A search with someone watching: a progress line, Ctrl-C, and a word on how it ended.
#pragma once

#include "command.hpp"
#include "interrupt.hpp"
#include "progress_line.hpp"

namespace horario::cli {

using Seconds = std::chrono::duration<double>;

template <class Result>
struct TimedAnswer {
  Result answer;
  double seconds;
  bool interrupted;
  bool told;  ///< Whether it was said during the search that there is no timetable.
};

/// Shows the progress on a terminal, and says that there is no timetable as soon as that is known.
class Spectator {
 public:
  /// Gives `options` the stop token and a function for progress, and counts its time limit from `launch`.
  Spectator(const Console& console, SolveOptions& options, const Interrupt& interrupt,
            Clock::time_point launch);

  [[nodiscard]] double seconds() const { return Seconds(Clock::now() - start_).count(); }
  [[nodiscard]] bool told() const { return told_; }

 private:
  void follow(const Progress& progress);

  const Console& console_;
  Clock::time_point start_ = Clock::now();
  ProgressLine line_;
  bool on_terminal_;
  bool told_ = false;
};

/// `search` takes the options, and gives the answer of a semester or of the competition.
template <class Search>
auto solve_interactively(const Console& console, SolveOptions options, Clock::time_point launch,
                         Search search) {
  const Interrupt interrupt;
  Spectator spectator(console, options, interrupt, launch);
  return TimedAnswer<decltype(search(options))>{search(options), spectator.seconds(),
                                                interrupt.token().stop_requested(), spectator.told()};
}

[[nodiscard]] std::string duration_text(double seconds);

void tell_interrupted(const Console& console);
/// Says that there is no timetable, unless that was `told`, and why.
[[nodiscard]] Exit tell_failure(const Console& console, Status status, const Text& explanation,
                                double seconds, bool told);

}  // namespace horario::cli

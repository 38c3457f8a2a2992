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
};

/// Gives `options` the stop token and the progress line, and counts its time limit from `launch`.
void connect_terminal(SolveOptions& options, const Interrupt& interrupt, ProgressLine& line,
                      Clock::time_point launch);

/// `search` takes the options, and gives the answer of a semester or of the competition.
template <class Search>
auto solve_interactively(const Console& console, SolveOptions options, Clock::time_point launch,
                         Search search) {
  const auto start = Clock::now();
  const Interrupt interrupt;
  ProgressLine line(launch, console.of_telling());
  connect_terminal(options, interrupt, line, launch);
  return TimedAnswer<decltype(search(options))>{search(options), Seconds(Clock::now() - start).count(),
                                                interrupt.token().stop_requested()};
}

[[nodiscard]] std::string duration_text(double seconds);

void tell_interrupted(const Console& console);
/// Says why there is no timetable.
[[nodiscard]] Exit tell_failure(const Console& console, Status status, const Text& explanation,
                                double seconds, bool partial = false);

}  // namespace horario::cli

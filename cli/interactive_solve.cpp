#include "interactive_solve.hpp"

#include <fmt/core.h>

#include <unistd.h>
#include <algorithm>

namespace horario::cli {

void connect_terminal(SolveOptions& options, const Interrupt& interrupt, ProgressLine& line,
                      Clock::time_point launch) {
  options.search.stop = interrupt.token();
  if (isatty(STDERR_FILENO) != 0)
    options.progress = [&line](const Progress& progress) { line.show(progress); };
  if (auto& limit = options.search.time_limit)
    limit = std::max(Seconds(0), *limit - Seconds(Clock::now() - launch));
}

void tell_interrupted(const Console& console) {
  console.tell_lines(tr("Stopped by Ctrl-C or SIGTERM: this is the best timetable so far."));
}

std::string duration_text(double seconds) {
  return seconds < 1 ? fmt::format("{:.1f} ms", seconds * 1000) : fmt::format("{:.1f} s", seconds);
}

Exit tell_failure(const Console& console, Status status, const Text& explanation, double seconds,
                  bool partial) {
  const std::string time = duration_text(seconds);
  const bool impossible = status == Status::impossible;
  console.tell_lines(
      !impossible ? tr("No answer after {}: no timetable was found, but one may exist.", time)
      : partial
          ? tr("Impossible: no timetable keeps every rule (proved, explained and placed in part in {}).",
               time)
          : tr("Impossible: no timetable keeps every rule (proved and explained in {}).", time));
  console.tell_lines(explanation);
  return impossible ? Exit::negative : Exit::no_answer;
}

}  // namespace horario::cli

#include "interactive_solve.hpp"

#include <fmt/core.h>

#include <unistd.h>
#include <algorithm>

namespace horario::cli {
namespace {

void tell_impossible(const Console& console, double seconds) {
  console.tell_lines(tr("Impossible: no timetable keeps every rule (proved in {}).", duration_text(seconds)));
}

}  // namespace

Spectator::Spectator(const Console& console, SolveOptions& options, const Interrupt& interrupt,
                     Clock::time_point launch)
    : console_(console), line_(launch, console.of_telling()), on_terminal_(isatty(STDERR_FILENO) != 0) {
  options.search.stop = interrupt.token();
  options.progress = [this](const Progress& progress) { follow(progress); };
  if (auto& limit = options.search.time_limit)
    limit = std::max(Seconds(0), *limit - Seconds(Clock::now() - launch));
}

void Spectator::follow(const Progress& progress) {
  if (progress.phase == Progress::impossible) {
    line_.wipe();
    tell_impossible(console_, seconds());
    told_ = true;
  } else if (on_terminal_) {
    line_.show(progress);
  }
}

void tell_interrupted(const Console& console) {
  console.tell_lines(tr("Stopped by Ctrl-C or SIGTERM: this is the best timetable so far."));
}

std::string duration_text(double seconds) {
  return seconds < 1 ? fmt::format("{:.1f} ms", seconds * 1000) : fmt::format("{:.1f} s", seconds);
}

Exit tell_failure(const Console& console, Status status, const Text& explanation, double seconds, bool told) {
  const bool impossible = status == Status::impossible;
  if (!impossible)
    console.tell_lines(
        tr("No answer after {}: no timetable was found, but one may exist.", duration_text(seconds)));
  else if (!told)
    tell_impossible(console, seconds);
  console.tell_lines(explanation);
  return impossible ? Exit::negative : Exit::no_answer;
}

}  // namespace horario::cli

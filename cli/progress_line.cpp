#include "progress_line.hpp"

#include <fmt/core.h>

#include <cstdio>
#include <utility>

#include "console.hpp"

namespace horario::cli {
namespace {

constexpr const char* wipe_line = "\r\x1b[K";

Text phase_text(std::string_view phase) {
  for (const Text& known :
       {tr("searching"), tr("improving"), tr("proving"), tr("explaining"), tr("testing changes"),
        tr("placing most"), tr("sectioning"), tr("repairing"), tr("seeking alternatives")})
    if (known.english() == phase) return known;
  return Text(phase);
}

Text state_text(const Progress& progress, std::optional<double> first_cost) {
  if (!progress.cost) return tr("{} tries", progress.nodes);
  const std::string best = fmt::format("{:.2f}", *progress.cost);
  return progress.cost < first_cost ? tr("best {}, down from {}", best, fmt::format("{:.2f}", *first_cost))
                                    : tr("best {}", best);
}

}  // namespace

void ProgressLine::wipe() {
  if (std::exchange(shown_, false)) std::fputs(wipe_line, stderr);
}

void ProgressLine::show(const Progress& progress) {
  if (!first_cost_) first_cost_ = progress.cost;
  const auto now = Clock::now();
  if (now < due_) return;
  due_ = now + std::chrono::milliseconds(200);
  shown_ = true;
  const Text line =
      combine("{}: {}, {}. {}", fmt::format("{:.1f} s", std::chrono::duration<double>(now - start_).count()),
              phase_text(progress.phase), state_text(progress, first_cost_),
              progress.cost ? tr("Ctrl-C keeps the best.") : tr("Ctrl-C stops."));
  // A line that ran on could not be wiped, so the terminal is told to cut it off.
  std::fputs(fmt::format("{}\x1b[?7l{}\x1b[?7h", wipe_line, line.in(language_)).c_str(), stderr);
}

}  // namespace horario::cli

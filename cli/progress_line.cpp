#include "progress_line.hpp"

#include <fmt/core.h>

#include <cstdio>

namespace horario::cli {
namespace {
constexpr const char* wipe_line = "\r\x1b[K";
}

ProgressLine::~ProgressLine() {
  if (shown_) std::fputs(wipe_line, stderr);
}

void ProgressLine::show(const Progress& progress) {
  if (!first_cost_) first_cost_ = progress.cost;
  const auto now = Clock::now();
  if (now < due_) return;
  due_ = now + std::chrono::milliseconds(200);
  shown_ = true;
  std::string state = fmt::format("{} tries", progress.nodes);
  if (progress.cost) state = fmt::format("best {:.2f}", *progress.cost);
  if (progress.cost && progress.cost < first_cost_) state += fmt::format(", down from {:.2f}", *first_cost_);
  const auto line = fmt::format("{}{:.1f} s: {}, {}. Ctrl-C {}.", wipe_line,
                                std::chrono::duration<double>(now - start_).count(), progress.phase, state,
                                progress.cost ? "keeps the best" : "stops");
  std::fputs(line.c_str(), stderr);
}

}  // namespace horario::cli

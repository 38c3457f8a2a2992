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
  const auto now = Clock::now();
  if (now < due_) return;
  due_ = now + std::chrono::milliseconds(200);
  shown_ = true;
  const auto cost = progress.cost ? fmt::format(", cost {:.2f}", *progress.cost) : "";
  const auto line =
      fmt::format("{}{:.0f} s: {}, {} tries{}. Ctrl-C stops.", wipe_line,
                  std::chrono::duration<double>(now - start_).count(), progress.phase, progress.nodes, cost);
  std::fputs(line.c_str(), stderr);
}

}  // namespace horario::cli

// How much memory this process holds.
#pragma once

#include <fstream>
#include <optional>
#include <string>

namespace horario::bench {

/// The most that has been resident, in bytes, as Linux counts it.
inline std::optional<double> peak_resident() {
  const std::string field = "VmHWM:";
  std::ifstream status("/proc/self/status");
  for (std::string line; std::getline(status, line);)
    if (line.starts_with(field)) return 1024 * std::stod(line.substr(field.size()));
  return std::nullopt;
}

}  // namespace horario::bench

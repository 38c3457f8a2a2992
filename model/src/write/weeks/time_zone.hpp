// Offsets from UTC, from the system's tz database.
#pragma once

#include <chrono>
#include <string>
#include <vector>

namespace horario::detail {

struct Observance {
  std::chrono::sys_seconds since;
  std::chrono::seconds offset;
  bool daylight = false;
};

[[nodiscard]] bool is_time_zone(const std::string& name);

/// What holds in `zone` at the start of `first`, and each change until the start of `last`. Sets TZ
/// meanwhile, which is the C library's only way to be asked.
[[nodiscard]] std::vector<Observance> observances(const std::string& zone, std::chrono::sys_days first,
                                                  std::chrono::sys_days last);

}  // namespace horario::detail

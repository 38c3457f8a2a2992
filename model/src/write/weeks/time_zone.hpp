// Offsets from UTC. Abseil reads them from the tz database in TZDIR, or else in /usr/share/zoneinfo.
#pragma once

#include <chrono>
#include <string>
#include <vector>

namespace horario::detail {

/// Abseil lists a zone's changes for 400 years past the last one in its file, so surely until this year.
inline constexpr std::chrono::year end_of_zones{2390};

struct Observance {
  std::chrono::sys_seconds since;
  std::chrono::seconds offset;
  bool daylight = false;
};

[[nodiscard]] bool is_time_zone(const std::string& name);

/// What holds at the start of `first`, and each change of offset until the start of `last`. `name` must be
/// that of a time zone, and `last` before `end_of_zones`.
[[nodiscard]] std::vector<Observance> observances(const std::string& name, std::chrono::sys_days first,
                                                  std::chrono::sys_days last);

}  // namespace horario::detail

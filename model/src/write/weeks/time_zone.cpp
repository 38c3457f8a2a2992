#include "write/weeks/time_zone.hpp"

#include <absl/time/time.h>

#include <optional>

namespace horario::detail {
namespace {

std::optional<absl::TimeZone> load_zone(const std::string& name) {
  // These would lead out of the database, or end the name early in a calendar.
  if (name.starts_with('/') || name.find_first_of(".:;,\" ") != std::string::npos) return std::nullopt;
  // With "./" every name is a file of the database. Without it, Abseil makes up zones like Fixed/UTC+01.
  absl::TimeZone zone;
  if (!absl::LoadTimeZone("./" + name, &zone)) return std::nullopt;
  return zone;
}

absl::Time instant(std::chrono::sys_seconds time) {
  return absl::FromUnixSeconds(time.time_since_epoch().count());
}

Observance observed_at(absl::TimeZone zone, absl::Time time) {
  const absl::TimeZone::CivilInfo local = zone.At(time);
  const std::chrono::seconds since_epoch(absl::ToUnixSeconds(time));
  return {std::chrono::sys_seconds(since_epoch), std::chrono::seconds(local.offset), local.is_dst};
}

}  // namespace

bool is_time_zone(const std::string& name) { return load_zone(name).has_value(); }

std::vector<Observance> observances(const std::string& name, std::chrono::sys_days first,
                                    std::chrono::sys_days last) {
  const absl::TimeZone zone = load_zone(name).value();
  std::vector<Observance> found{observed_at(zone, instant(first))};
  absl::Time time = instant(first);
  for (absl::TimeZone::CivilTransition change; zone.NextTransition(time, &change);) {
    time = zone.At(change.to).trans;
    if (time > instant(last)) break;
    const Observance now = observed_at(zone, time);
    if (now.offset != found.back().offset) found.push_back(now);
  }
  return found;
}

}  // namespace horario::detail

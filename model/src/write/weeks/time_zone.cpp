#include "write/weeks/time_zone.hpp"

#include <cstdlib>
#include <ctime>
#include <fstream>
#include <optional>

namespace horario::detail {
namespace {

std::string zone_file(const std::string& name) {
  const char* folder = std::getenv("TZDIR");
  return std::string(folder != nullptr ? folder : "/usr/share/zoneinfo") + '/' + name;
}

class ZoneInForce {
 public:
  explicit ZoneInForce(const std::string& name) {
    if (const char* old = std::getenv("TZ")) old_ = old;
    setenv("TZ", (':' + zone_file(name)).c_str(), 1);
    tzset();
  }
  ZoneInForce(const ZoneInForce&) = delete;
  ZoneInForce& operator=(const ZoneInForce&) = delete;
  ~ZoneInForce() {
    old_ ? setenv("TZ", old_->c_str(), 1) : unsetenv("TZ");
    tzset();
  }

 private:
  std::optional<std::string> old_;
};

Observance observed_at(std::chrono::sys_seconds time) {
  const std::time_t count = time.time_since_epoch().count();
  std::tm local{};
  localtime_r(&count, &local);
  return {time, std::chrono::seconds(local.tm_gmtoff), local.tm_isdst > 0};
}

}  // namespace

bool is_time_zone(const std::string& name) {
  // The C library takes an unknown name for UTC, so the file is looked at first.
  if (name.starts_with('/') || name.find_first_of(".:;,\" ") != std::string::npos) return false;
  std::string magic(4, ' ');
  std::ifstream(zone_file(name), std::ios::binary).read(magic.data(), 4);
  return magic == "TZif";
}

std::vector<Observance> observances(const std::string& zone, std::chrono::sys_days first,
                                    std::chrono::sys_days last) {
  const ZoneInForce in_force(zone);
  std::vector<Observance> found{observed_at(first)};
  for (auto day = first; day < last; day += std::chrono::days(1)) {
    std::chrono::sys_seconds before = day;
    std::chrono::sys_seconds after = day + std::chrono::days(1);
    if (observed_at(after).offset == found.back().offset) continue;
    while (after - before > std::chrono::seconds(1)) {
      const auto middle = before + (after - before) / 2;
      (observed_at(middle).offset == found.back().offset ? before : after) = middle;
    }
    found.push_back(observed_at(after));
  }
  return found;
}

}  // namespace horario::detail

// Linked only into the tarball's command. The system's time zones are kept up to date, so they come first.
#include <absl/time/internal/cctz/include/cctz/zone_info_source.h>

#include "shipped_files.hpp"

namespace {

using ZoneFile = std::unique_ptr<absl::time_internal::cctz::ZoneInfoSource>;

/// `open` takes a name in the system's database, or a whole path.
ZoneFile open_zone(const std::string& name, const std::function<ZoneFile(const std::string&)>& open) {
  if (ZoneFile in_system = open(name)) return in_system;
  const auto shipped = horario::cli::find_time_zones();
  if (!shipped) return nullptr;
  return open((*shipped / name).string());
}

}  // namespace

// Abseil lets a program define this, to say where zones come from.
absl::time_internal::cctz_extension::ZoneInfoSourceFactory
    absl::time_internal::cctz_extension::zone_info_source_factory = open_zone;

// Linked only into the tarball's command. The system's time zones are kept up to date, so they come first.
#include <unistd.h>

#include <cstdlib>

#include "shipped_files.hpp"

namespace {

[[gnu::constructor]] void fall_back_on_shipped_time_zones() {
  const char* chosen = std::getenv("TZDIR");
  if (chosen != nullptr && *chosen != '\0') return;
  if (access("/usr/share/zoneinfo/Europe", F_OK) == 0) return;
  if (const auto zones = horario::cli::find_time_zones()) setenv("TZDIR", zones->c_str(), 1);
}

}  // namespace

// Finds what comes with the command, whether it is installed, unpacked or in a checkout.
#pragma once

#include <filesystem>
#include <optional>

namespace horario::cli {

/// Each gives a path only if it exists.
[[nodiscard]] std::optional<std::filesystem::path> find_datasets();
[[nodiscard]] std::optional<std::filesystem::path> find_guide(const std::string& name);
/// Only the tarball has these.
[[nodiscard]] std::optional<std::filesystem::path> find_time_zones();

}  // namespace horario::cli

// The cases in the files and folders that the user names.
#pragma once

#include <filesystem>

#include "case.hpp"

namespace horario::bench {

/// A folder is a family of its own name. A lone file is of `dimacs` if it is a graph and else of `user`, and
/// those names select the folders' cases too. `colours` overrides the graphs' listed chromatic numbers.
/// Throws std::runtime_error on what cannot be read: now, and not minutes into the run.
[[nodiscard]] std::vector<Case> cases_at(const std::filesystem::path& path, std::optional<Id> colours);

}  // namespace horario::bench

#pragma once

#include <optional>

#include "io/problems.hpp"
#include "io/table.hpp"

namespace horario::detail {

[[nodiscard]] bool is_solution_path(std::string_view path);

/// Reads a file and decodes it. On failure `problems` says why.
[[nodiscard]] std::optional<std::string> load_text(const std::string& path, Problems& problems);

/// Reads a file, decodes it and splits it into cells. On failure `problems` says why.
[[nodiscard]] std::optional<Table> load_table(const std::string& path, Problems& problems);

}  // namespace horario::detail

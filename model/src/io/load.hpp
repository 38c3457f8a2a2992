#pragma once

#include <optional>

#include "io/problems.hpp"
#include "io/table.hpp"

namespace horario::detail {

/// Reads a file, decodes it and splits it into cells. On failure `problems` says why.
[[nodiscard]] std::optional<Table> load_table(const std::string& path, Problems& problems);

}  // namespace horario::detail

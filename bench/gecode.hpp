#pragma once

#include <optional>

#include "instance.hpp"

namespace horario::bench {

/// Whether a table lists the pairs of blocks that may go together, or those that may not.
enum class GecodeTables { supports, conflicts };

/// Builds the tables and the model, and searches for a first solution.
[[nodiscard]] std::optional<Assignment> solve_with_gecode(const Instance& instance, GecodeTables tables);

}  // namespace horario::bench

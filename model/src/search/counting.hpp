// Proves by counting that some events cannot all be placed.
#pragma once

#include "instance/linear_model.hpp"
#include "search/run.hpp"

namespace horario::detail {

/// Whether the events of the model fit its rows: `solved` says no more than that, and gives the times that
/// do. `work` bounds the arithmetic.
[[nodiscard]] Found count_rows(const LinearModel& model, std::uint64_t work, Run& run);

}  // namespace horario::detail

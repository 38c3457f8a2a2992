// Proves by counting that some events cannot all be placed.
#pragma once

#include "instance/linear_model.hpp"
#include "search/run.hpp"

namespace horario::detail {

/// Whether the events of the model fit its rows: `solved` says no more than that, and gives the times that
/// do. `work` bounds the arithmetic.
[[nodiscard]] Found count_rows(const LinearModel& model, std::uint64_t work, Run& run);

/// At least `count` of `events` must be left out.
struct Excess {
  std::size_t count = 0;
  std::vector<Event> events;
};

/// By the model's rows, without branching.
[[nodiscard]] Excess count_excess(const LinearModel& model, std::uint64_t work, Run& run);

}  // namespace horario::detail

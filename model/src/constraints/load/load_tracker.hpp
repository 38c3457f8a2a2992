// Who must leave for a load rule to hold, and what a costed one comes to.
#pragma once

#include "constraints/load/load_week.hpp"

namespace horario::detail {

/// `weeks` are those of `rules`, and both must outlive it.
[[nodiscard]] std::unique_ptr<Tracker> track_loads(const Batch<LoadRule>& rules,
                                                   std::span<const LoadWeek> weeks, Assignment& assignment);

}  // namespace horario::detail

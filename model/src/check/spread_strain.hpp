// The strain of all classes together. docs/strain.md defines each term.
#pragma once

#include <horario/model/quality.hpp>

#include "check/schedule.hpp"

namespace horario::detail {

/// Fills in `figures`.
double strain_of_spread(const Schedule& schedule, SpreadFigures& figures);
/// Its two parts: long meetings and crowded days and hours; and the `pairs` of one course that overlap.
[[nodiscard]] double strain_of_days(const Schedule& schedule, SpreadFigures& figures);
[[nodiscard]] double strain_of_overlaps(const Schedule& schedule, std::size_t& pairs);

}  // namespace horario::detail

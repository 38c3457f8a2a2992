// The judge of solutions. It shares no rule with the search, so that each tests the other.
#pragma once

#include <horario/model/competition.hpp>

#include "base/itc_problem.hpp"

namespace horario::detail::itc {

[[nodiscard]] competition::Report check(const Problem& problem, const Solution& solution);

}  // namespace horario::detail::itc

// The judge of curriculum-based solutions. It shares no rule with the search, so that each tests the other.
#pragma once

#include <horario/model/competition.hpp>

#include "base/ctt_problem.hpp"

namespace horario::detail::ctt {

[[nodiscard]] competition::Report check(const Problem& problem, const Solution& solution);

}  // namespace horario::detail::ctt

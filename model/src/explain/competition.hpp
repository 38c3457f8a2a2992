// Says why a problem of ITC 2019 has no solution, or what was hardest to place.
#pragma once

#include <horario/model/competition.hpp>

#include "compile/competition.hpp"
#include "constraints/seating.hpp"
#include "search/run.hpp"

namespace horario::detail::itc {

/// `first` is not solved.
[[nodiscard]] competition::Answer explain(const Problem& problem, const Found& first, Run& run);
/// Some student of `course` was left without a place.
[[nodiscard]] competition::Answer explain_places(const Problem& problem, const Shortage& shortage);

}  // namespace horario::detail::itc

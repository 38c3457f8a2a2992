// Says why a problem of either competition has no solution, or what was hardest to place.
#pragma once

#include <horario/model/competition.hpp>

#include "base/ctt_problem.hpp"
#include "compile/competition.hpp"
#include "constraints/students/seating.hpp"
#include "explain/oracle.hpp"

namespace horario::detail {

[[nodiscard]] Oracle competition_oracle(Run& run);

namespace ctt {
/// `first` is not solved.
[[nodiscard]] competition::Answer explain(const Problem& problem, const Found& first, Run& run);
}  // namespace ctt
}  // namespace horario::detail

namespace horario::detail::itc {

/// `first` is not solved.
[[nodiscard]] competition::Answer explain(const Problem& problem, const Found& first, Run& run);
/// Some student of `course` was left without a place.
[[nodiscard]] competition::Answer explain_places(const Problem& problem, const Shortage& shortage);

}  // namespace horario::detail::itc

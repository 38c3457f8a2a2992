// Says why a problem of either competition has no solution, or what was hardest to place.
#pragma once

#include <horario/model/competition.hpp>

#include "base/ctt_problem.hpp"
#include "compile/competition.hpp"
#include "constraints/seating.hpp"
#include "explain/oracle.hpp"

namespace horario::detail {

[[nodiscard]] Oracle competition_oracle(Run& run);
/// The line before a conflict of `count` things.
[[nodiscard]] std::string conflict_heading(std::size_t count, bool minimal, std::string_view one,
                                           std::string_view many);
/// The line after a list of `count` that was cut at `most_lines`; empty if it was not.
[[nodiscard]] std::string more_lines(std::size_t count);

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

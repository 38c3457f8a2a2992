// solve, check and export, when the first operand is a problem of either competition.
#pragma once

#include "interactive_solve.hpp"

namespace horario::cli {

[[nodiscard]] bool names_competition(const Arguments& arguments);

[[nodiscard]] Exit solve_competition(const Arguments& arguments, const SolveOptions& options,
                                     Clock::time_point launch);
[[nodiscard]] Exit check_competition(const Arguments& arguments);
[[nodiscard]] Exit export_competition(const Arguments& arguments);

}  // namespace horario::cli

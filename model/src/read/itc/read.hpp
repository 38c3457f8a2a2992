// The competitions' files in. Bad input throws InputError, whose rows are lines and whose columns are
// attributes, or the names of a line's words.
#pragma once

#include <horario/model/read.hpp>

#include "base/ctt_problem.hpp"
#include "base/itc_problem.hpp"

namespace horario::detail::itc {

/// What is listed twice counts once, and is noted in `warnings`.
[[nodiscard]] Problem read_problem(const std::string& path, std::vector<InputProblem>* warnings = nullptr);

/// A solution, valid or not. A class that is left out has the time and room `none`, and so has one whose time
/// or room is not among its own.
[[nodiscard]] Solution read_solution(const Problem& problem, const std::string& path,
                                     std::vector<InputProblem>* warnings = nullptr);

}  // namespace horario::detail::itc

namespace horario::detail::ctt {

/// Either layout, .ctt or .ectt. In both readers what is listed twice counts once, with a warning.
[[nodiscard]] Problem read_problem(const std::string& path, std::vector<InputProblem>* warnings = nullptr);
[[nodiscard]] Solution read_solution(const Problem& problem, const std::string& path,
                                     std::vector<InputProblem>* warnings = nullptr);

}  // namespace horario::detail::ctt

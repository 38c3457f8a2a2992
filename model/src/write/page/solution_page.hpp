// A solution of the competition as a web page, with a grid for each room.
#pragma once

#include "base/itc_problem.hpp"

namespace horario::detail::itc {

[[nodiscard]] std::string solution_page(const Problem& problem, const Solution& solution);

}  // namespace horario::detail::itc

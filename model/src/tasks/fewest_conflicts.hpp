// Lowers the conflicts of students before all other costs, which are much slower to price.
#pragma once

#include "search/annealing.hpp"

namespace horario::detail {

/// `solution` is valid, and stays so. It keeps what `how` holds, and leaves some of a time limit.
void lower_conflicts(const Instance& instance, const Annealing& how, Solution& solution, Run& run);

}  // namespace horario::detail

// A load rule as a propagator, for what clauses and sums cannot state in full or only at great length.
#pragma once

#include "constraints/load/load_week.hpp"

namespace horario::detail {

/// `week` must outlive the encoding.
void post_propagator(const LoadWeek& week, Encoding& encoding);

}  // namespace horario::detail

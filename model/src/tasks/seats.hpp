// Gives students their seats, with the engine for the courses that augmenting paths leave undecided.
#pragma once

#include "constraints/students/seating.hpp"
#include "search/run.hpp"

namespace horario::detail {

/// As seat_students(), but a shortage that is not proved means that the search ran out of nodes or of time.
[[nodiscard]] std::vector<Shortage> find_seats(const Demand& demand, std::vector<Choice>& enrolments,
                                               Run& run);
/// The same with no deadline.
[[nodiscard]] std::vector<Shortage> find_seats(const Demand& demand, std::vector<Choice>& enrolments);

}  // namespace horario::detail

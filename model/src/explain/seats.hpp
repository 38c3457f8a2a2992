// Too few seats for the students, in words.
#pragma once

#include <span>

#include "constraints/students/seating.hpp"
#include "explain/oracle.hpp"

namespace horario::detail {

[[nodiscard]] Explanation explain_seats(const CompiledSemester& compiled, std::span<const Shortage> shortages,
                                        Run& run);

}  // namespace horario::detail

// Too few seats for the students, in words.
#pragma once

#include <span>

#include "constraints/students/seating.hpp"
#include "explain/oracle.hpp"

namespace horario::detail {

[[nodiscard]] Explanation explain_seats(const CompiledSemester& compiled, std::span<const Shortage> shortages,
                                        Run& run);

/// The first parts of the sections of the courses that are short.
[[nodiscard]] std::vector<Id> sections_short(const CompiledSemester& compiled, const Shortage& shortage);

}  // namespace horario::detail

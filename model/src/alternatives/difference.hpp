// The line that says how an alternative differs from the best timetable.
#pragma once

#include <horario/model/solve.hpp>
#include <span>

namespace horario::detail {

/// Both timetables must be valid, and `sections` are those that differ.
[[nodiscard]] std::string describe_difference(const Semester& semester, const Answer& best,
                                              const Alternative& other, std::span<const Id> sections);

}  // namespace horario::detail

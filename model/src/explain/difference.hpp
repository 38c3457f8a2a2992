// The line that says how an alternative differs from the best timetable.
#pragma once

#include <horario/model/solve.hpp>
#include <span>

namespace horario::detail {

/// Both timetables must be valid, and `sections` are those that differ.
[[nodiscard]] Text describe_difference(const Semester& semester, const Answer& best, const Alternative& other,
                                       std::span<const Id> sections);
/// The same for the competition, where `differing` of `all`, such as "9 classes", have another time.
[[nodiscard]] Text describe_difference(std::size_t differing, const Text& all, double best_cost, double cost);

}  // namespace horario::detail

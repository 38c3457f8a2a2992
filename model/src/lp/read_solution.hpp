#pragma once

#include <horario/model/timetable.hpp>

namespace horario::detail {

/// The timetable in a solver's answer to `to_lp(semester)`. Throws InputError.
[[nodiscard]] Timetable read_solution(const Semester& semester, const std::string& path);

}  // namespace horario::detail

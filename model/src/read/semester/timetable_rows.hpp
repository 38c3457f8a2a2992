// A timetable from a table with a row for each meeting time of each section.
#pragma once

#include <horario/model/read.hpp>

namespace horario::detail {

/// As read_timetable, for every format but a solver's answer.
[[nodiscard]] Timetable read_timetable_rows(const Semester& semester, const std::string& path,
                                            std::vector<InputProblem>* found_warnings);

}  // namespace horario::detail

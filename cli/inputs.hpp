// Reads what the operands name, and tells the warnings.
#pragma once

#include "command.hpp"

namespace horario::cli {

/// The semester named first. Its style is --style, its setting, or balanced.
[[nodiscard]] Semester load_semester(const Arguments& arguments, Purpose purpose);
/// How long it may take to give students sections, if a timetable lists none.
using EnrollingLimit = std::optional<std::chrono::duration<double>>;
/// To judge: where the file names other professors than the semester, it keeps them.
[[nodiscard]] Timetable load_timetable_as_typed(const Arguments& arguments, const Semester& semester,
                                                const std::string& path, EnrollingLimit limit = {});
/// To work on, with the semester's professors.
[[nodiscard]] Timetable load_timetable(const Arguments& arguments, const Semester& semester,
                                       const std::string& path, EnrollingLimit limit = {});

}  // namespace horario::cli

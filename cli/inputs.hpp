// Reads what the operands name, and tells the warnings.
#pragma once

#include "command.hpp"

namespace horario::cli {

/// The semester named first. Its style is --style, its setting, or balanced.
[[nodiscard]] Semester load_semester(const Arguments& arguments, Purpose purpose);
[[nodiscard]] Timetable load_timetable(const Arguments& arguments, const Semester& semester,
                                       const std::string& path);

}  // namespace horario::cli

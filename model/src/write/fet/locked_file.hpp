// The FET file that a semester was read from, with a timetable locked in.
#pragma once

#include <horario/model/timetable.hpp>
#include <string>

namespace horario::detail {

[[nodiscard]] bool is_from_fet(const Semester& semester);

/// Every byte of the file is kept. Throws InputError if a time is none of its grid, or a room none of its
/// own.
[[nodiscard]] std::string to_fet(const Semester& semester, const Timetable& timetable);

}  // namespace horario::detail

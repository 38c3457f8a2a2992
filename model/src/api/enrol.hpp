// Gives students their sections, in a time that may be limited.
#pragma once

#include <chrono>
#include <horario/model/timetable.hpp>
#include <optional>

namespace horario::detail {

/// As `enrol`. Everyone is seated whatever the limit, which ends only the search for fewer conflicts.
void enrol_within(std::optional<std::chrono::duration<double>> limit, const Semester& semester,
                  Timetable& timetable);

}  // namespace horario::detail

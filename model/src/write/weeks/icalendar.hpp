// A timetable as an RFC 5545 calendar.
#pragma once

#include <horario/model/publish.hpp>

namespace horario::detail {

/// Throws InputError if the dates or the zone of `options` are missing or wrong, or what it replaces is no
/// calendar.
void check_term(const PublishOptions& options);

/// Throws as check_term does.
[[nodiscard]] std::string to_ics(const Semester& semester, const Timetable& timetable,
                                 const PublishOptions& options);

/// A warning for each section that has a time, but no event.
[[nodiscard]] std::vector<InputProblem> dateless_sections(const Semester& semester,
                                                          const Timetable& timetable,
                                                          const PublishOptions& options);

}  // namespace horario::detail

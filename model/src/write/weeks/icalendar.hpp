// A timetable as an RFC 5545 calendar.
#pragma once

#include <horario/model/publish.hpp>

namespace horario::detail {

/// Throws InputError if the dates or the zone of `options` are missing or wrong.
void check_term(const PublishOptions& options);

/// Throws as check_term does.
[[nodiscard]] std::string to_ics(const Semester& semester, const Timetable& timetable,
                                 const PublishOptions& options);

}  // namespace horario::detail

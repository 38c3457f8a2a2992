// How times and sections are spelled as data, in every language. wording.hpp has them for sentences.
#pragma once

#include <horario/model/semester.hpp>
#include <string>
#include <string_view>

namespace horario::detail {

/// "Mon Wed"
[[nodiscard]] std::string format_days(Days days);
/// "07:00"
[[nodiscard]] std::string format_time(Minute time);

/// "2027-01-11"; empty for an open end of a range.
[[nodiscard]] std::string format_date(std::int32_t date);

inline constexpr Weeks odd_weeks = all_weeks / 3;

/// "1-4; 7" or "odd"; empty for all weeks.
[[nodiscard]] std::string format_weeks(Weeks weeks, std::string_view separator = "; ");

/// "Course 21-1", or the course alone if the section has no name.
[[nodiscard]] std::string section_label(std::string_view course, std::string_view section);
[[nodiscard]] std::string section_label(const Semester& semester, Id section);

/// "balanced"
[[nodiscard]] std::string_view style_name(Style style);

}  // namespace horario::detail

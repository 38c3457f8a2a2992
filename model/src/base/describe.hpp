// How times, sections and cohorts are spelled in tables and messages.
#pragma once

#include <horario/model/semester.hpp>
#include <string>
#include <string_view>
#include <vector>

namespace horario::detail {

/// "Monday" for day 0.
[[nodiscard]] std::string_view day_name(int day);
/// "Mon Wed"
[[nodiscard]] std::string format_days(Days days);
/// "07:00"
[[nodiscard]] std::string format_time(Minute time);
/// "Mon Wed 07:00–08:15"
[[nodiscard]] std::string format_meeting(const Meeting& meeting);
/// "Mon 07:00–08:15 + Thu 09:00–10:15"
[[nodiscard]] std::string format_block(const Block& block);

/// "2027-01-11"; empty for an open end of a range.
[[nodiscard]] std::string format_date(std::int32_t date);
/// "2027-01-11 to 2027-05-07", or one date alone; empty for every date.
[[nodiscard]] std::string format_dates(DateRange dates);
inline constexpr Weeks odd_weeks = all_weeks / 3;

/// "1-4; 7" or "odd"; empty for all weeks.
[[nodiscard]] std::string format_weeks(Weeks weeks, std::string_view separator = "; ");

/// "Course 21-1", or the course alone if the section has no name.
[[nodiscard]] std::string section_label(std::string_view course, std::string_view section);
[[nodiscard]] std::string section_label(const Semester& semester, Id section);
/// "Physics term 3", or the program alone if the cohort has no term.
[[nodiscard]] std::string cohort_label(const Cohort& cohort);

/// "balanced"
[[nodiscard]] std::string_view style_name(Style style);

/// "a, b and c"
[[nodiscard]] std::string join_list(const std::vector<std::string>& items, std::string_view last = "and");
/// "1 section", "2 sections". Give `many` for a noun that does not just add an s.
[[nodiscard]] std::string plural(std::size_t count, std::string_view one, std::string_view many = {});

}  // namespace horario::detail

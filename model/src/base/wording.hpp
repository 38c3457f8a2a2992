// How times, cohorts, counts and lists read in a sentence. describe.hpp has their spelling in tables.
#pragma once

#include <horario/model/detail/tr.hpp>
#include <horario/model/semester.hpp>
#include <span>

namespace horario::detail {

using Texts = std::vector<Text>;

/// "Monday" for day 0.
[[nodiscard]] Text day_text(int day);
/// The same, for the middle of a sentence.
[[nodiscard]] Text day_in_sentence(int day);
/// "Mon Wed"
[[nodiscard]] Text days_text(Days days);
/// "Mon Wed 07:00–08:15"
[[nodiscard]] Text meeting_text(const Meeting& meeting);
/// "Mon 07:00–08:15 + Thu 09:00–10:15"
[[nodiscard]] Text block_text(const Block& block);
/// "2027-01-11 to 2027-05-07", or one date alone; empty for every date.
[[nodiscard]] Text dates_text(DateRange dates);
/// "weeks 1-4, 7" or "odd weeks"; empty for all weeks.
[[nodiscard]] Text weeks_text(Weeks weeks);
/// "Physics term 3", or the program alone if the cohort has no term.
[[nodiscard]] Text cohort_text(const Cohort& cohort);

/// " (windows, row 2)", or nothing for data that came from no file.
[[nodiscard]] Text cite_table(std::string_view table, Row row);

/// The labels of sections, and the names of professors.
[[nodiscard]] Texts section_texts(const Semester& semester, const Ids& sections);
[[nodiscard]] Texts section_texts(const Semester& semester, std::span<const Id> sections);
[[nodiscard]] Texts professor_texts(const Semester& semester, const Ids& professors);

// "1 section", "2 sections"
[[nodiscard]] Text n_sections(std::size_t count);
[[nodiscard]] Text n_classes(std::size_t count);
[[nodiscard]] Text n_lectures(std::size_t count);
[[nodiscard]] Text n_courses(std::size_t count);
[[nodiscard]] Text n_meetings(std::size_t count);
[[nodiscard]] Text n_students(std::size_t count);
[[nodiscard]] Text n_rooms(std::size_t count);
[[nodiscard]] Text n_days(std::size_t count);

/// "1.50"
[[nodiscard]] std::string with_decimals(double number, int places);

/// Users' names, as they are.
[[nodiscard]] Texts verbatim(const std::vector<std::string>& names);
/// Empty ones are left out.
[[nodiscard]] Text joined(const Texts& items, Marks<> between);
/// "a, b and c"
[[nodiscard]] Text and_list(Texts items);
/// "a, b or c"
[[nodiscard]] Text or_list(Texts items);

/// Fills both members of a public struct.
void set_words(std::string& english, Text& wording, Text text);
void add_words(std::string& english, Text& wording, Text more);

}  // namespace horario::detail

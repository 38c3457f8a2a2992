// Calendar terms, such as `Fall 2031`, and their parts, such as `8W2`.
#pragma once

#include <horario/model/time.hpp>
#include <string>
#include <string_view>
#include <vector>

namespace horario::detail {

/// What is assumed where parts of term have no dates.
inline constexpr int weeks_in_term = 16;

/// Whether `text` has a season or a year, unlike the term of a plan of studies.
[[nodiscard]] bool is_calendar_term(std::string_view text);
/// What the names of one calendar term share: `Fall 2031` and `2031 Fall, first half`. Empty for one that
/// spans several seasons.
[[nodiscard]] std::string calendar_key(std::string_view term);
/// 0 if it names none.
[[nodiscard]] int year_in(std::string_view term);

/// Whether `text` says in words that it is the first or the second half of a term.
[[nodiscard]] bool names_a_half(std::string_view text);
/// The weeks, of 16, of each of a file's parts of term. Codes that differ only in a last A, B, C or 1, 2, 3
/// follow one another; any other runs all term.
[[nodiscard]] std::vector<Weeks> weeks_of_parts(const std::vector<std::string_view>& parts);

}  // namespace horario::detail

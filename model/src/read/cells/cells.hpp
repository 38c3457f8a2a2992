// The spellings of single cells. Each parser takes trimmed text, and gives nothing if it is malformed.
#pragma once

#include <horario/model/time.hpp>
#include <optional>
#include <string_view>
#include <vector>

namespace horario::detail {

struct Range {
  int first = 0;
  int last = 0;
};

/// `3.0`, as a spreadsheet may save it, is `3`.
[[nodiscard]] std::string_view without_point(std::string_view text);
/// A whole number, 0 or more.
[[nodiscard]] std::optional<int> parse_count(std::string_view text);
/// `3°`, `3er` and `3rd` are `3`.
[[nodiscard]] std::string_view without_ordinal(std::string_view text);
/// A whole number, or such an ordinal.
[[nodiscard]] std::optional<int> parse_term(std::string_view text);
/// A finite number, 0 or more.
[[nodiscard]] std::optional<double> parse_amount(std::string_view text);
/// `1-4; 7`
[[nodiscard]] std::optional<std::vector<Range>> parse_ranges(std::string_view text);
/// Ranges within 1 to 64.
[[nodiscard]] std::optional<Weeks> parse_weeks(std::string_view text);
/// Whether a cell says that there is no time or room, like `TBA`.
[[nodiscard]] bool is_unset(std::string_view text);
/// Whether it says that no room is needed, like `online`. Such a cell is_unset() too.
[[nodiscard]] bool takes_no_room(std::string_view text);
/// Whether a professor's name stands for no one.
[[nodiscard]] bool is_nobody(std::string_view name);

}  // namespace horario::detail

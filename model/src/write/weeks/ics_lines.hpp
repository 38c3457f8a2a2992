// How iCalendar spells times, text and lines.
#pragma once

#include <chrono>
#include <optional>
#include <string>
#include <string_view>

namespace horario::detail {

/// `20270111T090000`
[[nodiscard]] std::string ics_time(std::chrono::sys_seconds time);
/// The reverse. What follows the seconds is ignored.
[[nodiscard]] std::optional<std::chrono::sys_seconds> parse_ics_time(std::string_view text);

/// The format has no way to hold a control code other than a tab or a line end, so those are spelt out.
[[nodiscard]] std::string ics_text(std::string_view text);

/// Folds at 75 bytes, and never inside a character.
void add_content_line(std::string& text, std::string_view line);

}  // namespace horario::detail

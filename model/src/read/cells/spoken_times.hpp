// Times of the week as someone would say them, in English or Spanish.
#pragma once

#include <horario/model/time.hpp>
#include <optional>
#include <string>
#include <string_view>

namespace horario::detail {

/// With ordinary spaces and hyphens for those that a word processor puts in.
[[nodiscard]] std::string as_typed_plainly(std::string_view text);

/// `Fri`, `Mon-Wed 9:00-11:00`, `after 6 pm` or `los viernes antes de las 10`, or a list of such with `;`.
/// Nothing if it is malformed, or if a time could be in either half of the day.
[[nodiscard]] std::optional<Block> parse_spoken_times(std::string_view text);

/// One time of day, unless it could be in either half.
[[nodiscard]] std::optional<Minute> parse_clear_time(std::string_view text);

}  // namespace horario::detail

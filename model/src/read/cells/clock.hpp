// Times of day as they are written, before it is known which half of the day they mean.
#pragma once

#include <horario/model/time.hpp>
#include <optional>
#include <string_view>

namespace horario::detail {

inline constexpr int half_a_day = minutes_in_day / 2;

struct ClockReading {
  enum class Half : unsigned char {
    open,    ///< `4:30`
    marked,  ///< `4:30 pm`
    full,    ///< `04:30`, `16:30`: only the 24-hour clock is written so.
  };
  int minute = 0;
  Half half = Half::open;
};

struct ClockSpan {
  ClockReading start;
  ClockReading end;
};

/// `07:00`, `7:00:00`, `0700`, `7`, `7.30`, `7h30`, `7 p.m.`, `noon`, or a spreadsheet's fraction of a day.
[[nodiscard]] std::optional<ClockReading> parse_clock(std::string_view text);

/// Takes two times and the dash or word between them off the front of `text`.
[[nodiscard]] std::optional<ClockSpan> take_span(std::string_view& text);

/// Gives a time without am or pm the half that its marked partner implies: `11-1pm` starts in the morning.
[[nodiscard]] ClockSpan share_half(ClockSpan span);

}  // namespace horario::detail

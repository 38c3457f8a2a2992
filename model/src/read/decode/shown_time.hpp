// Dates and times of a workbook, in the spellings that the tables take.
#pragma once

#include "read/decode/number_format.hpp"

namespace horario::detail {

/// A date, a time of day or a length of time.
struct SheetTime {
  long long seconds = 0;  ///< From the start of day 0.
  bool from_1904 = false;
};

/// Nothing before day 0 or after the year 9999.
[[nodiscard]] std::optional<SheetTime> moment_of(double days, bool from_1904);
/// What strict workbooks hold: `2020-01-13T07:30:00.000`, either half of it, or `PT7H30M`.
[[nodiscard]] std::optional<SheetTime> parse_iso_moment(std::string_view text);

/// Whether shown_moment gives a date. Less than a day is a time in any format.
[[nodiscard]] bool is_date(SheetTime moment, const FormatSection& section);

/// `2020-01-13` or `2020-01-13 07:30`, or a time that is as clear about its half of the day as on screen:
/// `07:30`, `7:30` or `7:30 AM`.
[[nodiscard]] std::string shown_moment(SheetTime moment, const FormatSection& section);

/// `Mon` if a date shows only the name of its day.
[[nodiscard]] std::optional<std::string> shown_weekday(SheetTime moment, const FormatSection& section);

/// The format of a moment that has none of its own: it hides nothing.
[[nodiscard]] std::string_view format_showing(SheetTime moment);

}  // namespace horario::detail

// Dates as they are written, before it is known whether the day or the month comes first.
#pragma once

#include <horario/model/time.hpp>
#include <optional>
#include <string_view>

namespace horario::detail {

struct WrittenDate {
  int year = 0;  ///< 0 if it has none.
  int month = 0;
  int day = 0;
  bool reversible = false;  ///< `3/4/2031`, whose day and month may be the other way round.
};

/// Either end may be open.
struct WrittenDates {
  std::optional<WrittenDate> first;
  std::optional<WrittenDate> last;

  [[nodiscard]] bool empty() const { return !first && !last; }
};

/// Takes `2031-08-26`, `26/8/31`, `8/26`, `26-AUG-2031` or `Aug 26, 2031` off the front of `text`.
[[nodiscard]] std::optional<WrittenDate> take_date(std::string_view& text);
/// Takes two dates with a dash or a word between, or one that has a year.
[[nodiscard]] std::optional<WrittenDates> take_dates(std::string_view& text);
/// The first dates that `text` holds anywhere, as in `Full Term (8/25/31 to 12/17/31)`.
[[nodiscard]] std::optional<WrittenDates> find_dates(std::string_view text);
/// A whole cell, in which a weekday may go before the date and a time after it. It may also be `20310826`, or
/// a spreadsheet's number of a day.
[[nodiscard]] std::optional<WrittenDate> parse_date(std::string_view text);

/// `2031-08-26T13:00:00Z` in its two halves. Without a date, `clock` is all of the text.
struct DateAndClock {
  std::optional<WrittenDate> date;
  std::string_view clock;
};
[[nodiscard]] DateAndClock split_date_and_clock(std::string_view text);

/// What a file leaves open about its dates.
struct DateStyle {
  bool day_first = false;
  int year = 0;  ///< Of a range that has none, when it starts.
};
/// Nothing if either is no date in that style.
[[nodiscard]] std::optional<DateRange> settle_dates(const WrittenDates& dates, DateStyle style);

}  // namespace horario::detail

#include "read/cells/dates.hpp"

#include <algorithm>
#include <array>
#include <chrono>

#include "base/strings.hpp"
#include "read/cells/cells.hpp"
#include "read/cells/scan.hpp"

namespace horario::detail {
namespace {

/// In English, Spanish, Portuguese and French.
constexpr std::array<std::string_view, 12> month_names{"january enero janeiro janvier",
                                                       "february febrero fevereiro fevrier",
                                                       "march marzo marco mars",
                                                       "april abril avril",
                                                       "may mayo maio",
                                                       "june junio junho juin",
                                                       "july julio julho juillet",
                                                       "august agosto aout",
                                                       "september septiembre setembro septembre",
                                                       "october octubre outubro octobre",
                                                       "november noviembre novembro novembre",
                                                       "december diciembre dezembro decembre"};

/// The number that takes from `least` to `most` digits; -1, with nothing taken, if there is none.
int take_number(std::string_view& text, std::size_t least, std::size_t most) {
  std::string_view rest = text;
  const auto digits = take_digits(rest);
  if (digits.size() < least || digits.size() > most) return -1;
  text = rest;
  return parse_count(digits).value_or(-1);
}

/// 0, with nothing taken, if there is none.
int take_month(std::string_view& text) {
  const auto ends = [](char c) { return !is_letter(c) && static_cast<unsigned char>(c) < 0x80; };
  const auto word =
      text.substr(0, static_cast<std::size_t>(std::find_if(text.begin(), text.end(), ends) - text.begin()));
  if (word.size() < 3 || word.size() > 11) return 0;
  const std::string plain = plain_words(word);
  for (std::size_t month = 0; month < month_names.size() && plain.size() >= 3; ++month) {
    const std::string_view names = month_names[month];
    for (auto at = names.find(plain); at != names.npos; at = names.find(plain, at + 1)) {
      if (at != 0 && names[at - 1] != ' ') continue;
      text.remove_prefix(word.size());
      take_one_of(text, {"."});
      return static_cast<int>(month) + 1;
    }
  }
  return 0;
}

/// 0, with nothing taken, unless one of `marks` and a year follow. The hour of a time is no year.
int take_year(std::string_view& text, std::initializer_list<std::string_view> marks, bool may_be_short) {
  std::string_view rest = text;
  if (!take_one_of(rest, marks)) return 0;
  int year = take_number(rest, 4, 4);
  if (year < 0 && may_be_short && (year = take_number(rest, 2, 2)) >= 0) year += 2000;
  if (year < 1899 || year > 2199 || rest.starts_with(':')) return 0;
  text = rest;
  return year;
}

WrittenDate take_named_date(std::string_view& text) {
  WrittenDate date;
  if ((date.month = take_month(text)) != 0) {
    take_one_of(text, {" ", "-", "/"});
    date.day = take_number(text = trim(text), 1, 2);
    if (text.starts_with(':')) return {};
    take_one_of(text, {"st", "nd", "rd", "th"});
    date.year = take_year(text, {", ", ",", " ", "-", "/"}, false);
    return date;
  }
  date.day = take_number(text, 1, 2);
  take_one_of(text, {"st", "nd", "rd", "th", "er"});
  const bool tight = take_one_of(text, {"-", "/"});
  if (!tight) take_one_of(text, {" de ", ". ", " "});
  date.month = take_month(text);
  date.year = tight ? take_year(text, {"-", "/"}, true) : take_year(text, {" de ", ", ", " "}, false);
  return date;
}

WrittenDate take_numbered_date(std::string_view& text) {
  const int year = take_number(text, 4, 4);
  const int first = year < 0 ? take_number(text, 1, 2) : 0;
  const std::string_view mark = text.substr(0, 1);
  if (first < 0 || !take_one_of(text, {"/", "-", "."})) return {};
  const int second = take_number(text, 1, 2);
  if (year >= 0) {
    if (year < 1899 || year > 2199 || second > 12 || !take_one_of(text, {mark})) return {};
    return {year, second, take_number(text, 1, 2)};
  }
  const WrittenDate date{take_year(text, {mark}, true), first, second, true};
  // 9-10 is a span, and 9.30 and 9.30.00 are times.
  if (mark != "/" && (date.year == 0 || date.year == 2000)) return {};
  return std::min(first, second) > 12 ? WrittenDate{} : date;
}

std::optional<std::int32_t> day_number(WrittenDate date, bool day_first, int year) {
  namespace chrono = std::chrono;
  if (date.reversible && day_first) std::swap(date.month, date.day);
  const chrono::year_month_day day{chrono::year(date.year != 0 ? date.year : year),
                                   chrono::month(static_cast<unsigned>(date.month)),
                                   chrono::day(static_cast<unsigned>(date.day))};
  if (!day.ok()) return std::nullopt;
  return static_cast<std::int32_t>(chrono::sys_days(day).time_since_epoch().count());
}

}  // namespace

std::optional<WrittenDate> take_date(std::string_view& text) {
  for (const auto take : {take_numbered_date, take_named_date}) {
    std::string_view rest = text;
    const WrittenDate date = take(rest);
    if (std::min(date.month, date.day) < 1 || std::max(date.month, date.day) > 31) continue;
    text = rest;
    return date;
  }
  return std::nullopt;
}

std::optional<WrittenDates> take_dates(std::string_view& text) {
  std::string_view rest = text;
  const auto first = take_date(rest);
  if (!first) return std::nullopt;
  std::string_view more = trim(rest);
  if (take_one_of(more, {"-", "–", "—", "to ", "through ", "thru ", "al ", "au ", "a ", "até ", "hasta "})) {
    if (const auto last = take_date(more = trim(more))) {
      text = more;
      return WrittenDates{first, last};
    }
  }
  if (first->year == 0) return std::nullopt;
  text = rest;
  return WrittenDates{first, first};
}

std::optional<WrittenDates> find_dates(std::string_view text) {
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (at != 0 && (is_letter(text[at - 1]) || is_digit(text[at - 1]))) continue;
    std::string_view rest = text.substr(at);
    if (const auto dates = take_dates(rest)) return dates;
  }
  return std::nullopt;
}

std::optional<WrittenDate> parse_date(std::string_view text) {
  namespace chrono = std::chrono;
  if (const auto number = parse_count(text)) {
    constexpr int spreadsheet_1970 = 25'569;
    if (*number > 19'900'000 && *number < 22'000'000)
      return WrittenDate{*number / 10'000, *number / 100 % 100, *number % 100};
    if (*number < 36'526 || *number > 73'050) return std::nullopt;
    const chrono::year_month_day day{chrono::sys_days(chrono::days(*number - spreadsheet_1970))};
    return WrittenDate{int{day.year()}, static_cast<int>(unsigned{day.month()}),
                       static_cast<int>(unsigned{day.day()})};
  }
  for (const std::size_t start : {std::size_t{0}, text.find(' ')}) {
    if (start == text.npos || (start != 0 && !is_letter(text.front()))) continue;
    std::string_view rest = trim(text.substr(start));
    const auto date = take_date(rest);
    if (date && (rest.empty() || (rest.find(':') != rest.npos && rest.find('/') == rest.npos))) return date;
  }
  return std::nullopt;
}

DateAndClock split_date_and_clock(std::string_view text) {
  std::string_view clock = text;
  auto date = text.size() > 10 ? take_date(clock) : std::nullopt;
  if (!date || date->year == 0 || !take_one_of(clock, {"T", ", ", " "})) return {std::nullopt, text};
  // One file has one zone, whose own clock will do.
  clock = trim(clock.substr(0, clock.find_first_of("Z+-")));
  // Databases and spreadsheets give a bare time the first date that they have.
  if (date->year <= 1970) date.reset();
  return {date, clock};
}

std::optional<DateRange> settle_dates(const WrittenDates& dates, DateStyle style) {
  DateRange range;
  const bool year_at_end = dates.first && dates.first->year == 0 && dates.last && dates.last->year != 0;
  const int year = year_at_end                             ? dates.last->year
                   : dates.first && dates.first->year != 0 ? dates.first->year
                                                           : style.year;
  for (const bool crosses_new_year : {false, true}) {
    const int shift = crosses_new_year ? 1 : 0;
    const auto first = dates.first
                           ? day_number(*dates.first, style.day_first, year - (year_at_end ? shift : 0))
                           : DateRange{}.first;
    const auto last = dates.last ? day_number(*dates.last, style.day_first, year + shift) : DateRange{}.last;
    if (!first || !last) return std::nullopt;
    if (range = {*first, *last}; range.first <= range.last) return range;
  }
  return std::nullopt;
}

}  // namespace horario::detail

#include "read/decode/shown_time.hpp"

#include <fmt/core.h>

#include <charconv>
#include <chrono>
#include <cmath>

#include "base/strings.hpp"
#include "read/cells/cells.hpp"

namespace horario::detail {
namespace {

namespace chrono = std::chrono;

constexpr double days_to_year_10000 = 2'958'466;
constexpr long long seconds_in_day = 86'400;

chrono::sys_days day_zero(bool from_1904) {
  return from_1904 ? chrono::year(1904) / 1 / 1 : chrono::year(1899) / 12 / 30;
}

chrono::sys_days day_of(SheetTime moment) {
  return day_zero(moment.from_1904) + chrono::days(moment.seconds / seconds_in_day);
}

std::optional<double> take_decimal(std::string_view& text) {
  double number = 0;
  if (text.empty() || !is_digit(text[0])) return std::nullopt;
  const auto [end, error] =
      std::from_chars(text.data(), text.data() + text.size(), number, std::chars_format::fixed);
  if (error != std::errc{}) return std::nullopt;
  text.remove_prefix(static_cast<std::size_t>(end - text.data()));
  return number;
}

/// The seconds of what follows the `P`. Years and months have no fixed length, so they must be 0.
std::optional<double> iso_duration(std::string_view text) {
  std::optional<double> seconds;
  for (bool in_time = false; !text.empty(); text.remove_prefix(1)) {
    if (text[0] == 'T') {
      in_time = true;
      continue;
    }
    const auto amount = take_decimal(text);
    if (!amount || text.empty()) return std::nullopt;
    const char unit = text[0];
    const double size = !in_time      ? (unit == 'D' ? 86'400 : 0)
                        : unit == 'H' ? 3600
                        : unit == 'M' ? 60
                        : unit == 'S' ? 1
                                      : 0;
    if (size == 0 && *amount != 0) return std::nullopt;
    seconds = seconds.value_or(0) + *amount * size;
  }
  return seconds;
}

/// The seconds of `07:30` or `07:30:00.5`. A zone is ignored, since a cell shows none.
std::optional<double> iso_clock(std::string_view text) {
  text = text.substr(0, text.find_first_of("Z+-"));
  if (text.find(':') == std::string_view::npos) return std::nullopt;
  double seconds = 0;
  for (const double unit : {3600, 60, 1}) {
    const auto amount = take_decimal(text);
    if (!amount) return std::nullopt;
    seconds += *amount * unit;
    if (text.empty()) return seconds;
    if (text[0] != ':') break;
    text.remove_prefix(1);
  }
  return std::nullopt;
}

std::optional<double> iso_seconds(std::string_view text) {
  if (text.starts_with('P')) return iso_duration(text.substr(1));
  if (text.size() < 10 || text[4] != '-' || text[7] != '-')
    return iso_clock(text.substr(text.starts_with('T') ? 1 : 0));
  const auto part = [&](std::size_t at, std::size_t size) {
    return parse_count(text.substr(at, size)).value_or(0);
  };
  const auto date = chrono::year(part(0, 4)) / part(5, 2) / part(8, 2);
  const auto clock =
      text.size() > 10 && (text[10] == 'T' || text[10] == ' ') ? iso_clock(text.substr(11)) : 0;
  if (!date.ok() || !clock) return std::nullopt;
  return static_cast<double>((chrono::sys_days(date) - day_zero(false)).count() * seconds_in_day) + *clock;
}

/// Minutes that the format hides are kept, since nobody means 9:30 as 9:00.
std::string shown_clock(long long seconds, const FormatSection& section) {
  const long long hour = seconds / 3600;
  auto rest = fmt::format(":{:02}", seconds / 60 % 60);
  if (section.count('s') != 0 && seconds % 60 != 0) rest += fmt::format(":{:02}", seconds % 60);
  if (section.twelve_hours && hour < 24)
    return fmt::format("{}{} {}", (hour + 11) % 12 + 1, rest, hour < 12 ? "AM" : "PM");
  const auto words = plain_words(section.literals());
  if (hour >= 1 && hour <= 12 && place_in("am; pm; a m; p m", words))
    return fmt::format("{}{} {}", hour, rest, words[0] == 'a' ? "AM" : "PM");
  return fmt::format("{:0{}}{}", hour, section.count('h') == 1 ? 1 : 2, rest);
}

}  // namespace

std::optional<SheetTime> moment_of(double days, bool from_1904) {
  if (!(days >= 0 && days < days_to_year_10000)) return std::nullopt;
  return SheetTime{std::llround(days * seconds_in_day), from_1904};
}

std::optional<SheetTime> parse_iso_moment(std::string_view text) {
  const auto seconds = iso_seconds(text);
  return seconds ? moment_of(*seconds / seconds_in_day, false) : std::nullopt;
}

bool is_date(SheetTime moment, const FormatSection& section) {
  return section.kind == FormatSection::Kind::date && moment.seconds >= seconds_in_day;
}

std::string shown_moment(SheetTime moment, const FormatSection& section) {
  const long long seconds = moment.seconds;
  const long long of_day = seconds % seconds_in_day;
  if (is_date(moment, section)) {
    const chrono::year_month_day date = day_of(moment);
    const auto day =
        fmt::format("{}-{:02}-{:02}", int{date.year()}, unsigned{date.month()}, unsigned{date.day()});
    return section.count('h') == 0 ? day
                                   : fmt::format("{} {:02}:{:02}", day, of_day / 3600, of_day / 60 % 60);
  }
  if (section.elapsed == 's') return std::to_string(seconds);
  if (section.elapsed == 'm' && section.count('s') == 0) return std::to_string(seconds / 60);
  // An hour or more under `mm:ss` was typed as a time of day.
  if (section.elapsed == 'm' || (section.count('h') == 0 && section.count('s') != 0 && seconds < 3600))
    return fmt::format("{:0{}}:{:02}", seconds / 60, section.count('m') == 1 ? 1 : 2, seconds % 60);
  // One whole day is the midnight that ends it. Past that, a time cell shows only the hour of its date.
  return shown_clock(section.elapsed != 0 || seconds == seconds_in_day ? seconds : of_day, section);
}

std::optional<std::string> shown_weekday(SheetTime moment, const FormatSection& section) {
  if (!is_date(moment, section) || section.count('d') < 3 || section.count('d') > 4 ||
      section.count('m') + section.count('y') + section.count('h') != 0)
    return std::nullopt;
  return std::string(
      std::string_view("SunMonTueWedThuFriSat").substr(chrono::weekday(day_of(moment)).c_encoding() * 3, 3));
}

std::string_view format_showing(SheetTime moment) {
  return moment.seconds <= seconds_in_day       ? "hh:mm:ss"
         : moment.seconds % seconds_in_day == 0 ? "y-m-d"
                                                : "y-m-d hh:mm";
}

}  // namespace horario::detail

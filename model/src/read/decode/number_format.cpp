#include "read/decode/number_format.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <chrono>
#include <cmath>

#include "base/strings.hpp"

namespace horario::detail {
namespace {

constexpr double days_to_year_10000 = 2'958'466;
constexpr long long seconds_in_day = 86'400;

std::string show_clock(long long seconds) {
  const auto clock = fmt::format("{:02}:{:02}", seconds / 3600, seconds / 60 % 60);
  return seconds % 60 == 0 ? clock : fmt::format("{}:{:02}", clock, seconds % 60);
}

std::string show_date(long long seconds, bool from_1904) {
  namespace chrono = std::chrono;
  const chrono::sys_days epoch = from_1904 ? chrono::year(1904) / 1 / 1 : chrono::year(1899) / 12 / 30;
  const chrono::year_month_day date = epoch + chrono::days(seconds / seconds_in_day);
  const auto day =
      fmt::format("{}-{:02}-{:02}", int{date.year()}, unsigned{date.month()}, unsigned{date.day()});
  return seconds % seconds_in_day == 0 ? day : day + ' ' + show_clock(seconds % seconds_in_day);
}

/// Digits take the places of the mask's zeros from the right; those left over go before its first zero.
std::string fill_mask(std::string mask, std::string digits) {
  const std::size_t first = mask.find('0');
  for (std::size_t at = mask.size(); at-- > first && !digits.empty();) {
    if (mask[at] != '0') continue;
    mask[at] = digits.back();
    digits.pop_back();
  }
  return mask.insert(first, digits);
}

}  // namespace

NumberFormat built_in_format(std::size_t id) {
  const auto within = [&](std::size_t first, std::size_t last) { return first <= id && id <= last; };
  if (within(18, 21) || within(32, 33) || within(45, 47)) return {NumberFormat::Kind::time};
  if (within(14, 22) || within(27, 36) || within(50, 58)) return {NumberFormat::Kind::date};
  return {};
}

NumberFormat parse_number_format(std::string_view code) {
  std::string symbols;  // Those with a meaning: no literals, colours or locales.
  std::string mask;
  for (std::size_t at = 0; at < code.size() && code[at] != ';'; ++at) {
    const char c = code[at];
    if (c == '"' || c == '[') {
      const std::size_t end = std::min(code.find(c == '"' ? '"' : ']', at + 1), code.size());
      const auto inside = code.substr(at + 1, end - at - 1);
      if (c == '"') mask += inside;
      if (c == '[' && inside.find_first_not_of("hHmMsS") == std::string_view::npos) symbols += 'h';
      at = end;
    } else if (c == '\\' || c == '_' || c == '*') {
      if (++at < code.size() && c == '\\') mask += code[at];
    } else {
      symbols += c;
      mask += c;
    }
  }
  symbols = lower_case(symbols);
  const auto has = [&](const char* any) { return symbols.find_first_of(any) != std::string::npos; };
  if (has("dy")) return {NumberFormat::Kind::date};
  if (has("hs")) return {NumberFormat::Kind::time};
  if (has("m")) return {NumberFormat::Kind::date};
  constexpr std::size_t longest_mask = 32;
  const bool pads = has("0") && mask.size() <= longest_mask && mask.find('0') != std::string::npos &&
                    mask.find_first_not_of("0:-") == std::string::npos;
  return {NumberFormat::Kind::number, pads ? mask : ""};
}

bool is_date(double value, const NumberFormat& format) {
  return format.kind == NumberFormat::Kind::date && value >= 1 && value < days_to_year_10000;
}

std::string show_number(double value, const NumberFormat& format, bool dates_from_1904) {
  if (format.kind != NumberFormat::Kind::number && value >= 0 && value < days_to_year_10000) {
    const long long seconds = std::llround(value * seconds_in_day);
    if (is_date(value, format)) return show_date(seconds, dates_from_1904);
    // One whole day is the midnight that ends it. Past that, a time cell shows only the hour of its date.
    return show_clock(seconds > seconds_in_day && seconds % seconds_in_day != 0 ? seconds % seconds_in_day
                                                                                : seconds);
  }
  auto digits = fmt::format("{:.15g}", value);  // As many as a spreadsheet shows, which hides 0.1 + 0.2.
  const bool whole = digits.find_first_not_of("0123456789") == std::string::npos;
  return whole && !format.mask.empty() ? fill_mask(format.mask, digits) : digits;
}

}  // namespace horario::detail

#include "io/cells.hpp"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>
#include <limits>

#include "io/strings.hpp"

namespace horario::detail {
namespace {

template <class Number>
std::optional<Number> parse_unsigned(std::string_view text) {
  if (text.empty() || text.starts_with('-')) return std::nullopt;
  Number number{};
  const auto [stop, error] = std::from_chars(text.data(), text.data() + text.size(), number);
  if (error != std::errc{} || stop != text.data() + text.size()) return std::nullopt;
  return number;
}

std::optional<int> parse_day(std::string_view word) {
  static constexpr std::array<std::string_view, days_in_week> names{
      "monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"};
  const auto day = std::find_if(names.begin(), names.end(), [&](std::string_view name) {
    return word.size() >= 3 && equal_in_any_case(word, name.substr(0, word.size()));
  });
  if (day == names.end()) return std::nullopt;
  return static_cast<int>(day - names.begin());
}

}  // namespace

std::optional<int> parse_count(std::string_view text) { return parse_unsigned<int>(text); }

std::optional<double> parse_amount(std::string_view text) {
  const auto amount = parse_unsigned<double>(text);
  return amount && std::isfinite(*amount) ? amount : std::nullopt;
}

std::optional<Days> parse_days(std::string_view text) {
  unsigned days = 0;
  for (const auto word : split_list(text, " ;,")) {
    const auto day = parse_day(word);
    if (!day) return std::nullopt;
    days |= 1U << *day;
  }
  if (days == 0) return std::nullopt;
  return static_cast<Days>(days);
}

std::optional<Minute> parse_time(std::string_view text) {
  const auto colon = text.find(':');
  if (colon > 2 || text.size() != colon + 3) return std::nullopt;
  const auto hours = parse_count(text.substr(0, colon));
  const auto minutes = parse_count(text.substr(colon + 1));
  if (!hours || !minutes || *minutes >= 60 || *hours * 60 + *minutes > minutes_in_day) return std::nullopt;
  return static_cast<Minute>(*hours * 60 + *minutes);
}

std::optional<std::vector<Range>> parse_ranges(std::string_view text) {
  std::vector<Range> ranges;
  for (const auto item : split_list(text, ";,")) {
    const auto dash = item.find('-');
    const auto first = parse_count(trim(item.substr(0, dash)));
    const auto last = dash == std::string_view::npos ? first : parse_count(trim(item.substr(dash + 1)));
    if (!first || !last || *last < *first) return std::nullopt;
    ranges.push_back({*first, *last});
  }
  if (ranges.empty()) return std::nullopt;
  return ranges;
}

std::optional<Weeks> parse_weeks(std::string_view text) {
  const auto ranges = parse_ranges(text);
  if (!ranges) return std::nullopt;
  Weeks weeks = 0;
  for (const auto [first, last] : *ranges) {
    if (first < 1 || last > std::numeric_limits<Weeks>::digits) return std::nullopt;
    for (int week = first; week <= last; ++week) weeks |= Weeks{1} << (week - 1);
  }
  return weeks;
}

bool is_nobody(std::string_view name) {
  return equal_in_any_case(name, "TBA") || equal_in_any_case(name, "Staff");
}

}  // namespace horario::detail

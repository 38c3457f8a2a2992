#include "read/cells/clock.hpp"

#include <algorithm>
#include <cmath>
#include <horario/model/time.hpp>

#include "base/strings.hpp"
#include "read/cells/cells.hpp"
#include "read/cells/scan.hpp"

namespace horario::detail {
namespace {

using Half = ClockReading::Half;

/// Takes the first of `words` that `text` starts with, unless it is only the start of a longer word.
bool take_word(std::string_view& text, std::initializer_list<std::string_view> words) {
  const auto rest = trim(text);
  for (const auto word : words) {
    if (!equal_in_any_case(rest.substr(0, word.size()), word)) continue;
    if (is_letter(word.back()) && rest.size() > word.size() && is_letter(rest[word.size()])) continue;
    text = rest.substr(word.size());
    return true;
  }
  return false;
}

bool take_mark(std::string_view& text, std::string_view marks) {
  if (text.size() < 2 || marks.find(text[0]) == std::string_view::npos || !is_digit(text[1])) return false;
  text.remove_prefix(1);
  return true;
}

/// The minutes that am or pm adds. A lone letter must touch the digits, since `7 a 9` is a span.
std::optional<int> take_half(std::string_view& text) {
  if (text.empty()) return std::nullopt;
  const bool touches = is_letter(text[0]) && (text.size() == 1 || !is_digit(text[1]));
  if (take_word(text, {"a.m.", "a. m.", "a.m", "am"}) || (touches && take_word(text, {"a"}))) return 0;
  if (take_word(text, {"p.m.", "p. m.", "p.m", "pm"}) || (touches && take_word(text, {"p"})))
    return half_a_day;
  take_word(text, {"horas", "hrs.", "hrs", "hs"}) || (touches && take_word(text, {"h"}));
  return std::nullopt;
}

std::optional<ClockReading> take_clock(std::string_view& text) {
  text = trim(text);
  if (text.empty()) return std::nullopt;
  if (!is_digit(text[0]) && take_word(text, {"noon"})) return ClockReading{half_a_day, Half::marked};
  auto hours = take_digits(text);
  std::string_view minutes = "00";
  if (hours.size() == 3 || hours.size() == 4) {
    minutes = hours.substr(hours.size() - 2);
    hours.remove_suffix(2);
  } else if (take_mark(text, ":.h")) {
    minutes = take_digits(text);
    if (take_mark(text, ":.") && take_digits(text) != "00") return std::nullopt;
    if (take_mark(text, ".") && take_digits(text).find_first_not_of('0') != text.npos) return std::nullopt;
  }
  if (hours.empty() || hours.size() > 2 || minutes.size() != 2 || minutes[0] > '5') return std::nullopt;
  const int hour = parse_count(hours).value_or(0);
  const int minute = hour * 60 + parse_count(minutes).value_or(0);
  if (minute > minutes_in_day) return std::nullopt;
  if (const auto half = take_half(text)) {
    if (hour > 12 && (*half == 0 || hour == 24)) return std::nullopt;
    return ClockReading{minute % half_a_day + *half, Half::marked};
  }
  return ClockReading{minute, hours[0] == '0' || hour > 12 ? Half::full : Half::open};
}

std::optional<ClockReading> parse_day_fraction(std::string_view text) {
  const auto fraction = parse_amount("0." + std::string(text.substr(2)));
  if (!fraction || *fraction > 1) return std::nullopt;
  return ClockReading{static_cast<int>(std::lround(*fraction * minutes_in_day)), Half::full};
}

}  // namespace

std::optional<ClockReading> parse_clock(std::string_view text) {
  if (text.starts_with("0.") || text.starts_with("0,")) return parse_day_fraction(text);
  if (text.size() > 4 && text.ends_with(".0")) text.remove_suffix(2);
  const auto clock = take_clock(text);
  return trim(text).empty() ? clock : std::nullopt;
}

std::optional<ClockSpan> take_span(std::string_view& text) {
  // Two full times and nothing else need no word between them.
  const bool bare = text.size() == 11 && text[2] == ':' && text[5] == ' ' && text[8] == ':';
  const auto start = take_clock(text);
  if (!start ||
      (!take_word(text, {"-", "–", "—", "to", "until", "às", "as", "à", "até", "hasta", "a", "~"}) && !bare))
    return std::nullopt;
  const auto end = take_clock(text);
  if (!end) return std::nullopt;
  return ClockSpan{*start, *end};
}

ClockSpan share_half(ClockSpan span) {
  auto& [start, end] = span;
  if (start.half == Half::open && end.half == Half::marked) {
    start = {start.minute % half_a_day, Half::marked};
    if (start.minute + half_a_day < end.minute) start.minute += half_a_day;
  } else if (end.half == Half::open && start.half == Half::marked) {
    end = {end.minute % half_a_day, Half::marked};
    if (end.minute < start.minute) end.minute += half_a_day;
  }
  return span;
}

}  // namespace horario::detail

#include "read/cells/cells.hpp"

#include <charconv>
#include <cmath>
#include <limits>

#include "base/describe.hpp"
#include "base/strings.hpp"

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

}  // namespace

std::string_view without_point(std::string_view text) {
  const auto point = text.find_first_not_of("0123456789");
  const bool whole = point != 0 && point < text.size() && text[point] == '.' && text.size() <= point + 3 &&
                     text.find_first_not_of('0', point + 1) == std::string_view::npos;
  return whole ? text.substr(0, point) : text;
}

std::optional<int> parse_count(std::string_view text) { return parse_unsigned<int>(without_point(text)); }

std::string_view without_ordinal(std::string_view text) {
  const auto end = text.find_first_not_of("0123456789");
  if (end == 0 || end > 2) return text;
  std::string mark = lower_case(trim(text.substr(end)));
  std::erase(mark, '.');
  return place_in("°; º; ª; o; er; ero; ro; do; to; mo; vo; no; st; nd; rd; th; e; ème", mark)
             ? text.substr(0, end)
             : text;
}

std::optional<int> parse_term(std::string_view text) { return parse_count(without_ordinal(text)); }

std::optional<double> parse_amount(std::string_view text) {
  const auto amount = parse_unsigned<double>(text);
  return amount && std::isfinite(*amount) ? amount : std::nullopt;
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
  if (!text.empty() && is_letter(text.front())) {
    if (place_in("odd; odd weeks; impar; impares; nones", plain_words(text))) return odd_weeks;
    if (place_in("even; even weeks; par; pares", plain_words(text))) return ~odd_weeks;
  }
  const auto ranges = parse_ranges(text);
  if (!ranges) return std::nullopt;
  Weeks weeks = 0;
  for (const auto [first, last] : *ranges) {
    if (first < 1 || last > std::numeric_limits<Weeks>::digits) return std::nullopt;
    for (int week = first; week <= last; ++week) weeks |= Weeks{1} << (week - 1);
  }
  return weeks;
}

bool is_unset(std::string_view text) {
  if (text.empty() || is_digit(text.front()) || is_digit(text.back())) return false;
  return text.find_first_not_of("-?") == std::string_view::npos || text == "–" || text == "—" ||
         place_in(
             "tba; t b a; tbd; arr; arranged; to be announced; to be arranged; to be determined; "
             "to be assigned; by arrangement; unassigned; n a; none; por asignar; sin asignar; por definir; "
             "por designar; "
             "a convenir; pendiente; online; en linea; virtual",
             plain_words(text));
}

bool takes_no_room(std::string_view text) {
  return is_unset(text) && place_in("none; online; en linea; virtual", plain_words(text));
}

bool is_nobody(std::string_view name) {
  if (name.empty() || is_digit(name.back())) return false;
  return is_unset(name) || place_in("staff; the staff; staff staff; staff tba; vacant; vacante; sin profesor",
                                    plain_words(name));
}

}  // namespace horario::detail

// What the parsers of text share. Each `take_` function removes what it reads from the front of its text.
#pragma once

#include <algorithm>
#include <initializer_list>
#include <string_view>

#include "base/strings.hpp"

namespace horario::detail {

[[nodiscard]] constexpr bool is_capital_letter(char c) { return c >= 'A' && c <= 'Z'; }
[[nodiscard]] constexpr bool is_small_letter(char c) { return c >= 'a' && c <= 'z'; }
[[nodiscard]] inline bool has_a_digit(std::string_view text) { return std::ranges::any_of(text, is_digit); }

inline std::string_view take_digits(std::string_view& text) {
  const auto digits = text.substr(0, std::ranges::find_if_not(text, is_digit) - text.begin());
  text.remove_prefix(digits.size());
  return digits;
}

/// The first of `prefixes` that `text` starts with, in any case. False if there is none.
inline bool take_one_of(std::string_view& text, std::initializer_list<std::string_view> prefixes) {
  for (const auto prefix : prefixes) {
    if (!equal_in_any_case(text.substr(0, prefix.size()), prefix)) continue;
    text.remove_prefix(prefix.size());
    return true;
  }
  return false;
}

/// A line, whose LF, CRLF or CR is taken but not given.
inline std::string_view take_line(std::string_view& text) {
  const auto line = text.substr(0, text.find_first_of("\r\n"));
  text.remove_prefix(line.size());
  if (text.starts_with('\r')) text.remove_prefix(1);
  if (text.starts_with('\n')) text.remove_prefix(1);
  return line;
}

}  // namespace horario::detail

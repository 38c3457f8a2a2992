// Text as one word of bash, zsh or fish.
#pragma once

#include <algorithm>
#include <cctype>
#include <string>
#include <string_view>

namespace horario::cli {

[[nodiscard]] inline std::string shell_quote(std::string_view text) {
  const auto plain = [](unsigned char c) {
    return std::isalnum(c) != 0 || c == '/' || c == '.' || c == '-' || c == '_';
  };
  if (!text.empty() && std::all_of(text.begin(), text.end(), plain)) return std::string(text);
  std::string word = "'";
  for (const char c : text) word += c == '\'' ? std::string("'\\''") : std::string(1, c);
  return word + '\'';
}

}  // namespace horario::cli

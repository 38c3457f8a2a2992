// Tables are UTF-8, but the name of a file may be any bytes.
#pragma once

#include "base/strings.hpp"

namespace horario::detail {

/// `text` with U+FFFD for each byte that is not UTF-8.
[[nodiscard]] inline std::string valid_utf8(std::string_view text) {
  std::string valid;
  while (!text.empty()) {
    const auto [code, size] = first_character(text);
    const bool is_stray = code == 0 && text.front() != '\0';
    valid += is_stray ? "\uFFFD" : text.substr(0, size);
    text.remove_prefix(size);
  }
  return valid;
}

}  // namespace horario::detail

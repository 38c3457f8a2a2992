// Text in a narrow column of a terminal.
#pragma once

#include <vector>

#include "base/strings.hpp"

namespace horario::detail {

/// Breaks `text` at a space where it can, and between characters where it cannot. `width` is at least 2.
inline void append_wrapped(std::vector<std::string>& lines, std::string_view text, std::size_t width) {
  while (shown_width(text) > width) {
    std::size_t fits = 0;
    for (std::size_t next = 0; shown_width(text.substr(0, next)) <= width;
         next += first_character(text.substr(next)).size)
      fits = next;
    const std::size_t space = text.rfind(' ', fits);
    const std::size_t cut = space == std::string_view::npos || space == 0 ? fits : space;
    lines.emplace_back(text.substr(0, cut));
    text = trim(text.substr(cut));
  }
  lines.emplace_back(text);
}

}  // namespace horario::detail

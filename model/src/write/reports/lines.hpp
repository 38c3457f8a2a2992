// Words as lines for a terminal.
#pragma once

#include <horario/model/printable.hpp>

#include "base/wording.hpp"

namespace horario::detail {

/// Users' text in it can neither steer the terminal nor break the line.
[[nodiscard]] inline std::string line_of(const Text& text, const Language& language) {
  return printable(text.in(language)) + '\n';
}

/// An empty Text is a blank line.
[[nodiscard]] inline std::string lines_of(const Texts& lines, const Language& language) {
  std::string text;
  for (const Text& line : lines) text += line_of(line, language);
  return text;
}

}  // namespace horario::detail

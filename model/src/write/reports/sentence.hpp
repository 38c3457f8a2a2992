// Long sentences of figures, broken where a clause ends.
#pragma once

#include "base/strings.hpp"
#include "write/reports/lines.hpp"

namespace horario::detail {

/// Of the figures, in a table or in a sentence.
inline constexpr std::size_t figures_width = 100;

/// `clauses` as one sentence. One that would pass `figures_width` starts an indented line.
[[nodiscard]] inline std::string wrapped_sentence(const Texts& clauses, const Language& language) {
  std::string text;
  std::size_t line = 0;
  for (const Text& words : clauses) {
    const std::string clause = printable(words.in(language));
    if (text.empty()) {
      text = clause;
    } else if (shown_width(std::string_view(text).substr(line)) + shown_width(clause) + 3 <= figures_width) {
      text += "; " + clause;
    } else {
      line = text.size() + 2;
      text += ";\n  " + clause;
    }
  }
  return text + ".\n";
}

}  // namespace horario::detail

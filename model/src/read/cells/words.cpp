#include "read/cells/words.hpp"

#include "read/cells/scan.hpp"

#include <algorithm>

namespace horario::detail {
namespace {

/// `text` has a space before and after each word.
bool mentions(std::string_view text, std::string_view patterns) {
  const auto bit = [](char c) { return c >= 'a' && c <= 'z' ? 1U << (c - 'a') : 0U; };
  unsigned letters = 0;
  for (const char c : text) letters |= bit(c);
  std::string sought;
  while (!patterns.empty()) {
    std::size_t size = 0;
    unsigned needed = 0;
    for (; size < patterns.size() && patterns[size] != ' '; ++size) needed |= bit(patterns[size]);
    const std::string_view pattern = patterns.substr(0, size);
    patterns.remove_prefix(std::min(size + 1, patterns.size()));
    // Most patterns have a letter that the text lacks.
    if ((needed & ~letters) != 0) continue;
    sought.assign(pattern.starts_with('*') ? "" : " ");
    for (const char c : pattern)
      if (c != '*') sought += c == '_' ? ' ' : c;
    if (!pattern.ends_with('*')) sought += ' ';
    if (text.find(sought) != std::string_view::npos) return true;
  }
  return false;
}

}  // namespace

Words::Words(std::string_view text) {
  std::string spaced;
  for (std::size_t i = 0; i < text.size(); ++i) {
    const char before = i == 0 ? ' ' : text[i - 1];
    const char after = i + 1 < text.size() ? text[i + 1] : ' ';
    const bool hump =
        is_capital_letter(text[i]) && is_letter(before) &&
        (!is_capital_letter(before) || (is_letter(after) && !is_capital_letter(after) && after != 's'));
    if (hump || (is_digit(text[i]) && is_letter(before)) || (is_letter(text[i]) && is_digit(before)))
      spaced += ' ';
    if (text[i] == '#') {
      spaced += " number ";
    } else {
      spaced += text[i];
    }
  }
  text_ = ' ' + plain_words(spaced) + ' ';
}

bool Words::has(std::string_view patterns) const { return mentions(text_, patterns); }

bool Words::only(std::string_view patterns) const {
  const Items words = list();
  return std::all_of(words.begin(), words.end(), [&](std::string_view word) {
    return mentions({word.data() - 1, word.size() + 2}, patterns);
  });
}

}  // namespace horario::detail

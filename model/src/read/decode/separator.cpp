#include "read/decode/separator.hpp"

#include <algorithm>
#include <vector>

#include "base/strings.hpp"
#include "read/cells/scan.hpp"
#include "read/cells/schema.hpp"

namespace horario::detail {
namespace {

constexpr std::string_view usual_separators = ",;\t|";
using Lines = std::vector<std::string_view>;

Lines first_lines(std::string_view text) {
  constexpr std::size_t most_lines = 40;
  constexpr std::size_t longest_line = 2048;
  Lines lines;
  bool quoted = false;
  for (std::size_t start = 0, at = 0; at <= text.size() && lines.size() < most_lines; ++at) {
    if (at < text.size()) {
      if (text[at] == '"') quoted = !quoted;
      if (quoted || (text[at] != '\n' && text[at] != '\r')) continue;
    }
    if (at > start) lines.push_back(text.substr(start, std::min(at - start, longest_line)));
    start = at + 1;
  }
  return lines;
}

/// Counts up to two, which is enough to tell a header.
int known_headings(std::string_view line, char separator) {
  int known = 0;
  for (const auto cell : split_list(line, {&separator, 1})) {
    // Another separator in the cell shows that the line was split at the wrong one.
    if (cell.find_first_of(usual_separators) != std::string_view::npos) continue;
    const auto heading = plain_words(cell);
    const auto names_it = [&](const FieldNames& field) { return field.is_called(heading); };
    if (std::any_of(field_names.begin(), field_names.end(), names_it) && ++known == 2) break;
  }
  return known;
}

/// How many lines share the commonest count of `separator` outside quotes, and that count.
std::pair<std::ptrdiff_t, int> regularity(const Lines& lines, char separator) {
  std::vector<int> counts;
  for (const auto line : lines) {
    bool quoted = false;
    int count = 0;
    for (const char c : line) {
      if (c == '"') quoted = !quoted;
      if (c == separator && !quoted) ++count;
    }
    if (count != 0) counts.push_back(count);
  }
  std::pair<std::ptrdiff_t, int> best;
  for (const int count : counts)
    best = std::max(best, {std::count(counts.begin(), counts.end(), count), count});
  return best;
}

char likeliest_separator(const Lines& lines) {
  for (const auto line : lines) {
    for (const char separator : usual_separators) {
      if (line.find(separator) != std::string_view::npos && known_headings(line, separator) == 2)
        return separator;
    }
  }
  if (lines.empty() || known_headings(lines.front(), '\0') == 1) return ',';  // A lone column.
  return *std::max_element(usual_separators.begin(), usual_separators.end(),
                           [&](char a, char b) { return regularity(lines, a) < regularity(lines, b); });
}

}  // namespace

char take_separator(std::string_view& text) {
  std::string_view rest = text;
  const auto line = take_line(rest);
  const auto hint = line.size() == 7 && line.front() == '"' ? line.substr(1, 5) : line;
  const bool hinted = hint.size() >= 5 && equal_in_any_case(hint.substr(0, 4), "sep=") &&
                      static_cast<unsigned char>(hint[4]) < 0x80 && hint[4] != '"' &&
                      hint.find_first_not_of(hint[4], 4) == std::string_view::npos;
  if (!hinted) return likeliest_separator(first_lines(text));
  text = rest;
  return hint[4];
}

}  // namespace horario::detail

#include "io/strings.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <horario/model/write.hpp>

namespace horario::detail {
namespace {

char lower_letter(char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c; }

bool is_blank(char c) { return c == ' ' || c == '\t' || c == '\r' || c == '\n'; }

/// An edit drops, adds or changes a letter, or swaps two. The depth is `edits`, so at most 2.
bool within_edits(std::string_view a, std::string_view b, int edits) {
  while (!a.empty() && !b.empty() && lower_letter(a.front()) == lower_letter(b.front())) {
    a.remove_prefix(1);
    b.remove_prefix(1);
  }
  if (a.empty() || b.empty()) return a.size() + b.size() <= static_cast<std::size_t>(edits);
  if (edits-- == 0) return false;
  const bool swapped = a.size() > 1 && b.size() > 1 && a[0] == b[1] && a[1] == b[0];
  return within_edits(a.substr(1), b, edits) || within_edits(a, b.substr(1), edits) ||
         within_edits(a.substr(1), b.substr(1), edits) ||
         (swapped && within_edits(a.substr(2), b.substr(2), edits));
}

/// C0, DEL, C1, and the marks that reverse the direction of the text after them.
bool is_control(std::string_view character) {
  return character < " " || character == "\x7f" || (character >= "\xc2\x80" && character <= "\xc2\x9f") ||
         (character.starts_with("\xe2\x80") && character.substr(2) >= "\xa8" &&
          character.substr(2) <= "\xae") ||
         (character.starts_with("\xe2\x81") && character.substr(2) >= "\xa6" &&
          character.substr(2) <= "\xa9");
}

}  // namespace

std::string_view trim(std::string_view text) {
  while (!text.empty() && is_blank(text.front())) text.remove_prefix(1);
  while (!text.empty() && is_blank(text.back())) text.remove_suffix(1);
  return text;
}

Items split_list(std::string_view text, std::string_view separators) {
  Items items;
  while (!text.empty()) {
    const auto stop = std::find_first_of(text.begin(), text.end(), separators.begin(), separators.end());
    const auto size = static_cast<std::size_t>(stop - text.begin());
    if (const auto item = trim(text.substr(0, size)); !item.empty()) items.push_back(item);
    text.remove_prefix(std::min(size + 1, text.size()));
  }
  return items;
}

std::string lower_case(std::string_view text) {
  std::string lower(text);
  std::transform(lower.begin(), lower.end(), lower.begin(), lower_letter);
  return lower;
}

bool equal_in_any_case(std::string_view left, std::string_view right) {
  return std::equal(left.begin(), left.end(), right.begin(), right.end(),
                    [](char a, char b) { return lower_letter(a) == lower_letter(b); });
}

bool resembles(std::string_view typed, std::string_view meant) {
  return within_edits(typed, meant, meant.size() > 8 ? 2 : 1);
}

std::size_t character_size(std::string_view text) {
  const auto byte = [&](std::size_t i) { return static_cast<unsigned char>(text[i]); };
  const unsigned lead = byte(0);
  if (lead < 0x80) return 1;
  const std::size_t size = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  if (lead < 0xc2 || lead > 0xf4 || text.size() < size) return 0;
  for (std::size_t i = 1; i < size; ++i) {
    if ((byte(i) & 0xc0) != 0x80) return 0;
  }
  const bool overlong = (lead == 0xe0 && byte(1) < 0xa0) || (lead == 0xf0 && byte(1) < 0x90);
  const bool no_character = (lead == 0xed && byte(1) > 0x9f) || (lead == 0xf4 && byte(1) > 0x8f);
  return overlong || no_character ? 0 : size;
}

}  // namespace horario::detail

std::string horario::printable(std::string_view text) {
  std::string safe;
  while (!text.empty()) {
    const std::size_t size = detail::character_size(text);
    const auto character = text.substr(0, std::max<std::size_t>(size, 1));
    if (size != 0 && !detail::is_control(character)) {
      safe += character;
    } else if (character == "\n") {
      safe += "\\n";
    } else {
      for (const char byte : character) safe += fmt::format("\\x{:02x}", static_cast<unsigned char>(byte));
    }
    text.remove_prefix(character.size());
  }
  return safe;
}

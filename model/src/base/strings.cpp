#include "base/strings.hpp"

#include <fmt/core.h>
#include <utf8proc.h>

#include <algorithm>
#include <cstdlib>

#include <memory>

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

bool is_ascii_byte(char c) { return static_cast<unsigned char>(c) < 0x80; }

std::string normalized(std::string_view text, unsigned options) {
  if (std::all_of(text.begin(), text.end(), is_ascii_byte)) return std::string(text);
  utf8proc_uint8_t* mapped = nullptr;
  const auto size = utf8proc_map(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                                 static_cast<utf8proc_ssize_t>(text.size()), &mapped,
                                 static_cast<utf8proc_option_t>(options | UTF8PROC_COMPOSE | UTF8PROC_COMPAT |
                                                                UTF8PROC_IGNORE | UTF8PROC_LUMP));
  const std::unique_ptr<utf8proc_uint8_t, void (*)(void*)> owner(mapped, std::free);
  if (size < 0) return std::string(text);
  return {reinterpret_cast<const char*>(mapped), static_cast<std::size_t>(size)};
}

/// An export's ="01" was once read as it stood, so stored timetables may have that for the name 01.
std::string_view without_formula_marks(std::string_view name) {
  const bool is_formula = name.size() > 3 && name.starts_with("=\"") && name.ends_with('"');
  return is_formula ? name.substr(2, name.size() - 3) : name;
}

}  // namespace

std::string_view trim(std::string_view text) {
  constexpr std::string_view no_break_space = "\xc2\xa0";
  while (!text.empty() && (is_blank(text.front()) || text.starts_with(no_break_space)))
    text.remove_prefix(is_blank(text.front()) ? 1 : no_break_space.size());
  while (!text.empty() && (is_blank(text.back()) || text.ends_with(no_break_space)))
    text.remove_suffix(is_blank(text.back()) ? 1 : no_break_space.size());
  return text;
}

std::string without_accents(std::string_view text) { return normalized(text, UTF8PROC_STRIPMARK); }

std::string plain_words(std::string_view text) {
  std::string plain;
  for (const char c : normalized(text, UTF8PROC_STRIPMARK | UTF8PROC_CASEFOLD)) {
    if (is_letter(c) || is_digit(c) || !is_ascii_byte(c)) {
      plain += lower_letter(c);
    } else if (!plain.empty() && plain.back() != ' ') {
      plain += ' ';
    }
  }
  if (plain.ends_with(' ')) plain.pop_back();
  return plain;
}

std::string name_key(std::string_view name) {
  std::string key = normalized(without_formula_marks(name), UTF8PROC_CASEFOLD);
  std::size_t size = 0;
  bool spaced = false;
  for (const char c : key) {
    if (!is_blank(c)) {
      if (spaced && size > 0 && is_digit(c) && is_digit(key[size - 1])) key[size++] = ' ';
      key[size++] = lower_letter(c);
    }
    spaced = is_blank(c);
  }
  key.resize(size);
  return key;
}

std::size_t hash_of_name(std::string_view name) {
  unsigned all_bits = 0;
  const auto hash = [&](std::string_view text) {
    std::size_t sum = 0;
    for (const char c : text) {
      const unsigned byte = static_cast<unsigned char>(c);
      all_bits |= byte;
      // Bit 5 is all that tells an ASCII capital from its small letter.
      if (byte > ' ') sum = (sum ^ (byte | 0x20U)) * 0x100000001b3U;
    }
    return sum;
  };
  const std::size_t as_ascii = hash(without_formula_marks(name));
  return all_bits < 0x80 ? as_ascii : hash(name_key(name));
}

std::optional<std::size_t> place_in(std::string_view list, std::string_view item) {
  if (item.empty()) return std::nullopt;
  for (auto at = list.find(item); at != std::string_view::npos; at = list.find(item, at + 1)) {
    const auto end = at + item.size();
    if ((at == 0 || list.substr(0, at).ends_with("; ")) && (end == list.size() || list[end] == ';'))
      return at;
  }
  return std::nullopt;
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
  const int edits = meant.size() > 8 ? 2 : 1;
  if (within_edits(typed, meant, edits)) return true;
  const bool has_accents =
      !std::ranges::all_of(typed, is_ascii_byte) || !std::ranges::all_of(meant, is_ascii_byte);
  return has_accents && within_edits(without_accents(typed), without_accents(meant), edits);
}

std::string with_point(double number) {
  const std::string text = fmt::format("{}", number);
  return text.find_first_of(".e") == std::string::npos ? text + ".0" : text;
}

}  // namespace horario::detail

#include "read/decode/rich_text.hpp"

#include <utility>

#include "base/limits.hpp"
#include "read/decode/transcode.hpp"

namespace horario::detail {
namespace {

constexpr std::size_t escape_size = 7;

/// A unit of UTF-16, written like _x000D_. 0 unless `text` starts with one.
char16_t escaped_unit(std::string_view text) {
  if (text.size() < escape_size || !text.starts_with("_x") || text[escape_size - 1] != '_') return 0;
  return static_cast<char16_t>(parse_index(text.substr(2, 4), 16).value_or(0));
}

/// Appends the character that the first one or two escapes of `text` stand for, and returns their size.
/// Returns 0 if they stand for none.
std::size_t append_escaped(std::string& plain, std::string_view text) {
  const char16_t first = escaped_unit(text);
  if (first == 0) return 0;
  if (append_utf16(plain, std::u16string{first})) return escape_size;
  const char16_t second = escaped_unit(text.substr(escape_size));
  if (append_utf16(plain, std::u16string{first, second})) return 2 * escape_size;
  return 0;
}

}  // namespace

std::string RichText::take() { return unescape_cell(std::exchange(text_, {})); }

std::string unescape_cell(std::string_view text) {
  std::string plain;
  for (std::size_t at = 0; (at = text.find("_x")) != std::string_view::npos;) {
    plain += text.substr(0, at);
    text.remove_prefix(at);
    std::size_t size = append_escaped(plain, text);
    if (size == 0) {
      plain += '_';
      size = 1;
    }
    text.remove_prefix(size);
  }
  plain += text;
  return plain;
}

std::vector<std::string> read_shared_strings(const Pieces& xml) {
  std::vector<std::string> strings;
  RichText string;
  const auto close = [&](std::string_view tag) {
    string.close(tag);
    if (tag == "si") strings.push_back(string.take());
    require_at_most(strings.size(), limits::cells, Counted::strings);
  };
  walk_xml(xml, {[&](const Tag& tag) { string.open(tag.name); }, close,
                 [&](std::string_view text) { string.add(text); }});
  return strings;
}

}  // namespace horario::detail

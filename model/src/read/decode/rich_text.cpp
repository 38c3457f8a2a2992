#include "read/decode/rich_text.hpp"

#include <utf8proc.h>

#include <array>
#include <utility>

#include "base/limits.hpp"

namespace horario::detail {
namespace {

constexpr std::size_t escape_size = 7;

/// 0 unless `text` starts with an escape.
std::size_t escaped_unit(std::string_view text) {
  if (text.size() < escape_size || !text.starts_with("_x") || text[escape_size - 1] != '_') return 0;
  return parse_index(text.substr(2, 4), 16).value_or(0);
}

}  // namespace

std::string RichText::take() { return unescape_cell(std::exchange(text_, {})); }

std::string unescape_cell(std::string_view text) {
  std::string plain;
  for (std::size_t at = 0; (at = text.find("_x")) != std::string_view::npos;) {
    plain += text.substr(0, at);
    text.remove_prefix(at);
    std::size_t code = escaped_unit(text);
    std::size_t size = escape_size;
    if (code >> 10 == 0xd800 >> 10) {
      const std::size_t low = escaped_unit(text.substr(size));
      code = low >> 10 == 0xdc00 >> 10 ? 0x10000 + ((code & 0x3ff) << 10) + (low & 0x3ff) : 0;
      size *= 2;
    }
    if (code == 0 || code >> 10 == 0xdc00 >> 10) {
      code = '_';
      size = 1;
    }
    std::array<utf8proc_uint8_t, 4> bytes{};
    const auto length = utf8proc_encode_char(static_cast<utf8proc_int32_t>(code), bytes.data());
    plain.append(bytes.begin(), bytes.begin() + length);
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

// UTF-8, a character at a time: its kind, its width, and whether it is safe to show.
#include <fmt/core.h>
#include <utf8proc.h>

#include <horario/model/printable.hpp>

#include "base/strings.hpp"

namespace horario::detail {
namespace {

/// Control codes, line separators, and the marks that reverse the direction of the text after them.
bool is_control(char32_t code) {
  return code < 0x20 || (code >= 0x7f && code <= 0x9f) || (code >= 0x2028 && code <= 0x202e) ||
         (code >= 0x2066 && code <= 0x2069);
}

}  // namespace

Character first_character(std::string_view text) {
  utf8proc_int32_t code = 0;
  const auto size = utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()),
                                     static_cast<utf8proc_ssize_t>(text.size()), &code);
  return size > 0 ? Character{static_cast<char32_t>(code), static_cast<std::size_t>(size)} : Character{};
}

bool starts_with_letter(std::string_view text) {
  const auto category = utf8proc_category(static_cast<utf8proc_int32_t>(first_character(text).code));
  // Scripts with no case, such as Chinese, put no space between words.
  return (category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_LT) ||
         category == UTF8PROC_CATEGORY_MN;
}

std::string_view first_bytes(std::string_view text, std::size_t bytes) {
  std::size_t size = 0;
  while (size < text.size()) {
    const std::size_t longer = size + first_character(text.substr(size)).size;
    if (longer > bytes) break;
    size = longer;
  }
  return text.substr(0, size);
}

std::size_t shown_width(std::string_view text) {
  std::size_t width = 0;
  while (!text.empty()) {
    const auto [code, size] = first_character(text);
    width += static_cast<std::size_t>(utf8proc_charwidth(static_cast<utf8proc_int32_t>(code)));
    text.remove_prefix(size);
  }
  return width;
}

}  // namespace horario::detail

std::string horario::printable(std::string_view text) {
  std::string safe;
  while (!text.empty()) {
    const auto [code, size] = detail::first_character(text);
    const auto character = text.substr(0, size);
    if (!detail::is_control(code)) {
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

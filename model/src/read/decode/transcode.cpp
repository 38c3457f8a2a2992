#include "read/decode/transcode.hpp"

#include <utf8proc.h>

#include <array>
#include <optional>
#include <string_view>

namespace horario::detail {
namespace {

/// `take` removes one character from the front of its argument, and gives its code if it has one.
template <class Take>
bool transcode(std::string& bytes, Take take) {
  std::string text;
  text.reserve(bytes.size());
  bool whole = true;
  for (std::string_view rest = bytes; !rest.empty();) {
    const std::optional<char32_t> code = take(rest);
    whole = code && utf8proc_codepoint_valid(static_cast<utf8proc_int32_t>(*code));
    if (!whole) break;
    std::array<utf8proc_uint8_t, 4> spelling{};
    const auto size = utf8proc_encode_char(static_cast<utf8proc_int32_t>(*code), spelling.data());
    text.append(reinterpret_cast<const char*>(spelling.data()), static_cast<std::size_t>(size));
  }
  bytes = std::move(text);
  return whole;
}

std::optional<char32_t> take_code_unit(std::string_view& rest, const WideCharset& charset) {
  const std::size_t size = charset.unit_size;
  if (rest.size() < size) return std::nullopt;
  char32_t unit = 0;
  for (std::size_t i = 0; i < size; ++i)
    unit = unit << 8 | static_cast<unsigned char>(rest[charset.big_endian ? i : size - 1 - i]);
  rest.remove_prefix(size);
  return unit;
}

}  // namespace

bool wide_to_utf8(std::string& bytes, const WideCharset& charset) {
  return transcode(bytes, [&](std::string_view& rest) -> std::optional<char32_t> {
    constexpr char32_t high_surrogates = 0xD800;
    constexpr char32_t low_surrogates = 0xDC00;
    constexpr char32_t span = 0x400;
    const auto high = take_code_unit(rest, charset);
    if (!high || charset.unit_size != 2 || *high - high_surrogates >= span) return high;
    const auto low = take_code_unit(rest, charset);
    if (!low || *low - low_surrogates >= span) return std::nullopt;
    return 0x10000 + (*high - high_surrogates) * span + (*low - low_surrogates);
  });
}

bool windows_1252_to_utf8(std::string& bytes) {
  return transcode(bytes, [](std::string_view& rest) -> std::optional<char32_t> {
    // Bytes 0x80 to 0x9F, with a space for those that mean nothing. Every other byte is its own code.
    constexpr std::u16string_view from_0x80 = u"€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ";
    static_assert(from_0x80.size() == 32);
    const char32_t byte = static_cast<unsigned char>(rest.front());
    rest.remove_prefix(1);
    if (byte < 0x80 || byte > 0x9F) return byte;
    if (from_0x80[byte - 0x80] == u' ') return std::nullopt;
    return from_0x80[byte - 0x80];
  });
}

}  // namespace horario::detail

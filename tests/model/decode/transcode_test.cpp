// The decoders, against the C library's.
#include "read/decode/transcode.hpp"

#include <doctest/doctest.h>
#include <iconv.h>

#include <array>
#include <cstdint>
#include <utility>

namespace horario::test {
namespace {

/// Whether all was read, and the text up to the first fault.
std::pair<bool, std::string> by_iconv(std::string bytes, const char* charset) {
  std::string text(3 * bytes.size() + 4, '\0');
  char* in = bytes.data();
  char* out = text.data();
  std::size_t in_left = bytes.size();
  std::size_t out_left = text.size();
  iconv_t converter = iconv_open("UTF-8", charset);
  REQUIRE(reinterpret_cast<std::intptr_t>(converter) != -1);
  iconv(converter, &in, &in_left, &out, &out_left);
  iconv_close(converter);
  return {in_left == 0, text.substr(0, text.size() - out_left)};
}

TEST_CASE("transcode: every byte of Windows-1252") {
  for (int byte = 0; byte < 256; ++byte) {
    CAPTURE(byte);
    std::string text{'a', static_cast<char>(byte), 'z'};
    const auto [whole, expected] = by_iconv(text, "WINDOWS-1252");
    CHECK(detail::windows_1252_to_utf8(text) == whole);
    CHECK(text == expected);
  }
}

TEST_CASE("transcode: UTF-16 and UTF-32 at every edge, whole and cut short") {
  constexpr std::array<std::uint32_t, 17> edges{0,      0x7F,   0x80,    0x7FF,    0x800,   0xD7FF,
                                                0xD800, 0xDBFF, 0xDC00,  0xDFFF,   0xE000,  0xFEFF,
                                                0xFFFE, 0xFFFF, 0x10000, 0x10FFFF, 0x110000};
  using detail::WideCharset;
  for (const WideCharset charset : {WideCharset{"UTF-16LE", 2, false}, WideCharset{"UTF-16BE", 2, true},
                                    WideCharset{"UTF-32LE", 4, false}, WideCharset{"UTF-32BE", 4, true}}) {
    const auto spell = [&](std::uint32_t unit) {
      std::string bytes;
      for (std::size_t i = 0; i < charset.unit_size; ++i)
        bytes.insert(charset.big_endian ? 0 : i, 1, static_cast<char>(unit >> 8 * i));
      return bytes;
    };
    for (const std::uint32_t first : edges) {
      for (const std::uint32_t second : edges) {
        for (std::string bytes = spell(first) + spell(second); !bytes.empty(); bytes.pop_back()) {
          std::string text = bytes;
          const auto [whole, expected] = by_iconv(bytes, charset.name);
          CHECK(detail::wide_to_utf8(text, charset) == whole);
          CHECK(text == expected);
        }
      }
    }
  }
}

}  // namespace
}  // namespace horario::test

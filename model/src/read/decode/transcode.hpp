// Other encodings to UTF-8. The C library's iconv loads these as plug-ins, which a static program cannot.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>

namespace horario::detail {

/// UTF-16 or UTF-32.
struct WideCharset {
  const char* name;
  std::size_t unit_size;
  bool big_endian;
};

/// On failure these leave in `bytes` the text before the first character that is wrong.
[[nodiscard]] bool wide_to_utf8(std::string& bytes, const WideCharset& charset);
[[nodiscard]] bool windows_1252_to_utf8(std::string& bytes);

/// Appends `units` to `text` as UTF-8. Stops and returns false at half of a surrogate pair.
[[nodiscard]] bool append_utf16(std::string& text, std::u16string_view units);

}  // namespace horario::detail

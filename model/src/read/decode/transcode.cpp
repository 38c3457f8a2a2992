#include "read/decode/transcode.hpp"

#include <boost/endian/conversion.hpp>
#include <boost/locale/utf.hpp>
#include <cstring>
#include <iterator>

namespace horario::detail {
namespace {

namespace utf = boost::locale::utf;
using ByteOrder = boost::endian::order;

/// Boost's utf_to_utf would not say where the text goes wrong, and the error must name that line.
template <class Unit>
bool append_units(std::string& text, std::basic_string_view<Unit> units) {
  for (auto next = units.begin(); next != units.end();) {
    const utf::code_point code = utf::utf_traits<Unit>::decode(next, units.end());
    if (code == utf::illegal || code == utf::incomplete) return false;
    utf::utf_traits<char>::encode(code, std::back_inserter(text));
  }
  return true;
}

template <class Unit>
bool units_to_utf8(std::string& bytes, ByteOrder order) {
  const bool ends_whole = bytes.size() % sizeof(Unit) == 0;
  std::basic_string<Unit> units(bytes.size() / sizeof(Unit), Unit{});
  std::memcpy(units.data(), bytes.data(), units.size() * sizeof(Unit));
  for (Unit& unit : units) unit = boost::endian::conditional_reverse(unit, order, ByteOrder::native);
  bytes.clear();
  return append_units<Unit>(bytes, units) && ends_whole;
}

}  // namespace

bool append_utf16(std::string& text, std::u16string_view units) { return append_units(text, units); }

bool wide_to_utf8(std::string& bytes, const WideCharset& charset) {
  const ByteOrder order = charset.big_endian ? ByteOrder::big : ByteOrder::little;
  if (charset.unit_size == 2) return units_to_utf8<char16_t>(bytes, order);
  return units_to_utf8<char32_t>(bytes, order);
}

bool windows_1252_to_utf8(std::string& bytes) {
  // Bytes 0x80 to 0x9F, with a space for those that mean nothing. Every other byte is its own code.
  // ICU has this table too, but only among 31 MB of others. A test compares it with that of iconv.
  constexpr std::u16string_view from_0x80 = u"€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ";
  static_assert(from_0x80.size() == 32);
  std::u16string units;
  units.reserve(bytes.size());
  for (const unsigned char byte : bytes) {
    const bool listed = byte >= 0x80 && byte <= 0x9F;
    if (listed && from_0x80[byte - 0x80] == u' ') break;
    units += listed ? from_0x80[byte - 0x80] : char16_t{byte};
  }
  const bool whole = units.size() == bytes.size();
  bytes.clear();
  return append_utf16(bytes, units) && whole;
}

}  // namespace horario::detail

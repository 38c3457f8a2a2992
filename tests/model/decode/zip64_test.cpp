#include <doctest/doctest.h>

#include "base/limits.hpp"
#include "model/decode/small_book.hpp"
#include "read/decode/archive.hpp"

namespace horario::test {
namespace {

std::string little_endian(std::uint64_t number, int count) {
  std::string bytes;
  for (int i = 0; i < count; ++i) bytes += static_cast<char>(number >> 8 * i & 0xFFU);
  return bytes;
}

/// Where an entry of the central directory has a number, and that number.
using WideField = std::pair<std::size_t, std::uint64_t>;

/// An archive of two files. The second has `fields` in its Zip64 field, between two fields of another kind.
std::string with_zip64(const std::string& content, const std::vector<WideField>& fields) {
  std::string zip = zip_of({{"a", "first"}, {"b", content}});
  const std::size_t entry = zip.rfind("PK\1\2");
  std::string values;
  for (const auto& [place, number] : fields) {
    zip.replace(entry + place, 4, 4, '\xff');
    values += little_endian(number, 8);
  }
  const std::string other = "UT" + little_endian(1, 2) + 'x';
  const std::string extra = other + little_endian(1, 2) + little_endian(values.size(), 2) + values + other;
  zip.replace(entry + 30, 2, little_endian(extra.size(), 2));
  zip.insert(zip.rfind("PK\5\6"), extra);
  const std::size_t end = zip.rfind("PK\5\6");
  return zip.replace(end + 12, 4, little_endian(end - zip.find("PK\1\2"), 4));
}

/// The second file, or the reason why it is refused.
std::string second_file(const std::string& zip) {
  try {
    detail::Archive archive(zip);
    const detail::Pieces next = archive.open("b");
    std::string content;
    for (std::string_view piece = next(); !piece.empty(); piece = next()) content += piece;
    return content;
  } catch (const detail::Unreadable& refusal) {
    return refusal.reason.english();
  }
}

TEST_CASE("zip64: any of an entry's sizes and its offset may be in the Zip64 field") {
  const std::string content(200'000, 'x');
  const std::vector<WideField> all{{24, content.size()}, {20, content.size()}, {42, 36}};
  for (unsigned chosen = 0; chosen < 8; ++chosen) {
    CAPTURE(chosen);
    std::vector<WideField> fields;
    for (std::size_t i = 0; i < all.size(); ++i)
      if ((chosen >> i & 1U) != 0) fields.push_back(all[i]);
    CHECK((second_file(with_zip64(content, fields)) == content));
  }
}

TEST_CASE("zip64: the checksum and the limit still hold") {
  std::string changed = with_zip64("second", {{24, 6}});
  changed[changed.find("second")] = 'S';
  CHECK(second_file(changed) == "is a damaged or incomplete workbook");
  CHECK(second_file(with_zip64("second", {{42, 1ULL << 40}})) == "is a damaged or incomplete workbook");
  CHECK(second_file(with_zip64("second", {{24, (1ULL << 32) + 6}})) == "unpacks to more than 256 MiB");
}

}  // namespace
}  // namespace horario::test

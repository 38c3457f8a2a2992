#include "read/decode/zip64.hpp"

#include <algorithm>
#include <boost/endian/conversion.hpp>
#include <span>

namespace horario::detail {
namespace {

namespace endian = boost::endian;
using ZipBytes = std::span<unsigned char>;

/// Places in an entry of the central directory.
namespace zip_entry {
constexpr std::size_t packed_size = 20;
constexpr std::size_t unpacked_size = 24;
constexpr std::size_t name_size = 28;
constexpr std::size_t extra_size = 30;
constexpr std::size_t offset = 42;
constexpr std::size_t name = 46;
}  // namespace zip_entry

/// Stands in a plain field whose value is in the Zip64 field.
constexpr std::uint32_t see_zip64 = 0xFFFF'FFFF;

/// Each extra field is two bytes of kind, two of size, and its data. Empty if none is of Zip64's kind.
ZipBytes zip64_data(ZipBytes extra) {
  constexpr std::uint16_t zip64_kind = 1;
  constexpr std::size_t header_size = 4;
  while (extra.size() >= header_size) {
    const std::size_t size = endian::load_little_u16(&extra[2]);
    if (header_size + size > extra.size()) break;
    if (endian::load_little_u16(extra.data()) == zip64_kind) return extra.subspan(header_size, size);
    extra = extra.subspan(header_size + size);
  }
  return {};
}

}  // namespace

void narrow_zip64_entry(std::string& archive, std::uint64_t start) {
  if (start > archive.size() || archive.size() - start < zip_entry::name) return;
  const auto at = static_cast<std::size_t>(start);
  if (archive.compare(at, 4, "PK\1\2") != 0) return;
  const ZipBytes entry(reinterpret_cast<unsigned char*>(&archive[at]), archive.size() - at);
  const std::size_t extra = zip_entry::name + endian::load_little_u16(&entry[zip_entry::name_size]);
  const std::size_t extra_size = endian::load_little_u16(&entry[zip_entry::extra_size]);
  if (extra + extra_size > entry.size()) return;

  ZipBytes values = zip64_data(entry.subspan(extra, extra_size));
  for (const std::size_t field : {zip_entry::unpacked_size, zip_entry::packed_size, zip_entry::offset}) {
    if (endian::load_little_u32(&entry[field]) != see_zip64 || values.size() < sizeof(std::uint64_t))
      continue;
    // A value that does not fit is past our limits, and so is the largest that does.
    const auto value = std::min<std::uint64_t>(endian::load_little_u64(values.data()), see_zip64 - 1);
    endian::store_little_u32(&entry[field], static_cast<std::uint32_t>(value));
    values = values.subspan(sizeof(std::uint64_t));
  }
}

}  // namespace horario::detail

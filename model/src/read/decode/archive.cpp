#include "read/decode/archive.hpp"

#include <minizip/unzip.h>

#include <array>
#include <map>

#include "base/limits.hpp"
#include "base/strings.hpp"
#include "read/decode/xml.hpp"
#include "read/decode/zip64.hpp"

namespace horario::detail {

struct MemoryFile {
  std::string bytes;
  ZPOS64_T at = 0;  ///< As in a real file, it may be past the end.
};

namespace {

zlib_filefunc64_def functions_for(MemoryFile& memory) {
  zlib_filefunc64_def functions{};
  functions.opaque = &memory;
  functions.zopen64_file = [](void* self, const void*, int) { return self; };
  functions.zread_file = [](void* self, void*, void* out, uLong size) -> uLong {
    auto& file = *static_cast<MemoryFile*>(self);
    if (file.at > file.bytes.size()) return 0;
    const std::size_t copied =
        file.bytes.copy(static_cast<char*>(out), size, static_cast<std::size_t>(file.at));
    file.at += copied;
    return copied;
  };
  functions.ztell64_file = [](void* self, void*) -> ZPOS64_T { return static_cast<MemoryFile*>(self)->at; };
  functions.zseek64_file = [](void* self, void*, ZPOS64_T offset, int origin) -> long {
    auto& file = *static_cast<MemoryFile*>(self);
    if (origin == ZLIB_FILEFUNC_SEEK_CUR) offset += file.at;
    if (origin == ZLIB_FILEFUNC_SEEK_END) offset += file.bytes.size();
    file.at = offset;
    return 0;
  };
  functions.zclose_file = functions.zerror_file = [](void*, void*) { return 0; };
  return functions;
}

void require_sound(bool sound) {
  if (!sound) throw Unreadable{tr("is a damaged or incomplete workbook")};
}

/// A name may be escaped as a URL is in one place, and not in another.
std::string entry_key(std::string_view name) {
  std::string plain;
  for (; !name.empty(); name.remove_prefix(1)) {
    const auto code = name[0] == '%' && name.size() > 2 ? parse_index(name.substr(1, 2), 16) : std::nullopt;
    plain += code ? static_cast<char>(*code) : name[0];
    if (code) name.remove_prefix(2);
  }
  return part_name(plain);
}

}  // namespace

std::string part_name(std::string_view path) {
  std::string name;
  for (const auto step : split_list(path, "/\\")) {
    if (step == "..") {
      name.resize(name.rfind('/') == std::string::npos ? 0 : name.rfind('/'));
    } else if (step != ".") {
      name.append(name.empty() ? "" : "/").append(step);
    }
  }
  return lower_case(name);
}

struct Archive::State {
  MemoryFile memory;
  std::unique_ptr<void, int (*)(unzFile)> zip{nullptr, unzClose};
  std::map<std::string, unz64_file_pos> places;
  std::uint64_t unpacked = 0;
  std::array<char, 65536> piece;
};

Archive::Archive(std::string_view bytes) : state_(new State) {
  state_->memory.bytes = bytes;
  auto functions = functions_for(state_->memory);
  state_->zip.reset(unzOpen2_64("", &functions));
  unzFile zip = state_->zip.get();
  require_sound(zip != nullptr);
  for (int status = unzGoToFirstFile(zip); status != UNZ_END_OF_LIST_OF_FILE; status = unzGoToNextFile(zip)) {
    std::array<char, 512> name{};
    require_sound(status == UNZ_OK && unzGetCurrentFileInfo64(zip, nullptr, name.data(), name.size() - 1,
                                                              nullptr, 0, nullptr, 0) == UNZ_OK);
    unzGetFilePos64(zip, &state_->places[entry_key(name.data())]);
    narrow_zip64_entry(state_->memory.bytes, unzGetOffset64(zip));
  }
}

Archive::~Archive() = default;

bool Archive::has(const std::string& name) { return state_->places.contains(entry_key(name)); }

Pieces Archive::open(const std::string& name) {
  unzFile zip = state_->zip.get();
  unz_file_info64 info{};
  require_sound(has(name) && unzGoToFilePos64(zip, &state_->places[entry_key(name)]) == UNZ_OK &&
                unzGetCurrentFileInfo64(zip, &info, nullptr, 0, nullptr, 0, nullptr, 0) == UNZ_OK);
  // minizip gives no more than the declared size, so that size can be trusted.
  if (info.uncompressed_size > (limits::unpacked_mib << 20) - state_->unpacked) {
    throw Unreadable{tr("unpacks to more than {} MiB", limits::unpacked_mib),
                     tr("Copy the tables alone to a new workbook")};
  }
  state_->unpacked += info.uncompressed_size;
  require_sound(unzOpenCurrentFile(zip) == UNZ_OK);
  return [zip, &piece = state_->piece] {
    const int size = unzReadCurrentFile(zip, piece.data(), static_cast<unsigned>(piece.size()));
    require_sound(size > 0 || (size == 0 && unzCloseCurrentFile(zip) == UNZ_OK));  // Closing checks the CRC.
    return std::string_view(piece.data(), static_cast<std::size_t>(size));
  };
}

}  // namespace horario::detail

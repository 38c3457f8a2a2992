#include "io/load.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <system_error>

#include "io/csv.hpp"
#include "io/json.hpp"
#include "io/strings.hpp"

namespace horario::detail {
namespace {

constexpr std::size_t largest_file_mib = 64;

struct FileCloser {
  void operator()(std::FILE* file) const { std::fclose(file); }
};

/// Reads to the end and asks for no size, so that a pipe will do.
std::optional<std::string> read_bytes(const std::string& path, Problems& problems) {
  const std::unique_ptr<std::FILE, FileCloser> file(std::fopen(path.c_str(), "rb"));
  std::string bytes;
  std::array<char, 16384> chunk{};
  while (file && std::feof(file.get()) == 0 && std::ferror(file.get()) == 0) {
    bytes.append(chunk.data(), std::fread(chunk.data(), 1, chunk.size(), file.get()));
    if (bytes.size() > largest_file_mib << 20) {
      problems.refuse(path, fmt::format("is larger than {} MiB", largest_file_mib),
                      "Check that it is the right file, or drop the columns that are not needed");
      return std::nullopt;
    }
  }
  if (file && std::ferror(file.get()) == 0) return bytes;
  const auto cause = std::generic_category().message(errno);
  problems.refuse(path, fmt::format("cannot be read ({})", cause), "Check the path and its permissions");
  return std::nullopt;
}

/// Bytes to UTF-8 without a byte-order mark.
std::optional<std::string> decode_text(std::string bytes, const std::string& path, Problems& problems) {
  if (bytes.starts_with("\xef\xbb\xbf")) bytes.erase(0, 3);
  for (std::string_view rest = bytes; !rest.empty();) {
    const auto lead = static_cast<unsigned char>(rest.front());
    const auto [code, size] = lead < 0x80 ? Character{lead} : first_character(rest);
    if (code == 0) {
      const auto line = static_cast<Row>(1 + std::count(bytes.c_str(), rest.data(), '\n'));
      problems.errors.push_back(
          {path,
           line,
           {},
           {},
           "is not UTF-8 text",
           is_solution_path(path) ? "Save the file as UTF-8" : "Save the file as \"CSV UTF-8\""});
      return std::nullopt;
    }
    rest.remove_prefix(size);
  }
  return bytes;
}

}  // namespace

bool is_solution_path(std::string_view path) { return lower_case(path).ends_with(".sol"); }

std::optional<std::string> load_text(const std::string& path, Problems& problems) {
  auto bytes = read_bytes(path, problems);
  return bytes ? decode_text(std::move(*bytes), path, problems) : std::nullopt;
}

std::optional<Table> load_table(const std::string& path, Problems& problems) {
  const auto text = load_text(path, problems);
  if (!text) return std::nullopt;
  const auto split = lower_case(path).ends_with(".json") ? split_json : split_csv;
  return split(*text, path, problems);
}

}  // namespace horario::detail

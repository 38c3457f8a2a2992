// How the library and the command notice that another program changed a file. Not for other programs.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <utility>

namespace horario::detail {

/// What a file held at some moment. It goes by the bytes, since a file's time may change with no edit, and
/// stay the same across one.
class FileVersion {
 public:
  /// That of a file which does not exist.
  FileVersion() = default;
  /// A pipe or a device is not read, and counts as no file.
  [[nodiscard]] static FileVersion of_file(const std::string& path);
  [[nodiscard]] static FileVersion of_content(std::string_view content);

  [[nodiscard]] bool exists() const { return size_and_hash_.has_value(); }
  /// Whether `path` now holds something else, which writing it would lose.
  [[nodiscard]] bool is_overtaken_at(const std::string& path) const;

  friend bool operator==(const FileVersion&, const FileVersion&) = default;

 private:
  std::optional<std::pair<std::size_t, std::size_t>> size_and_hash_;
};

/// Makes an empty file with the access of `path`, under a free name beside it: with the `tag` "new", that of
/// out.csv is out.new-1.csv. Throws InputError.
[[nodiscard]] std::string make_file_beside(const std::string& path, std::string_view tag);

}  // namespace horario::detail

#include <horario/model/detail/file_version.hpp>

#include "write/files/output_files.hpp"

namespace horario::detail {

FileVersion FileVersion::of_file(const std::string& path) {
  std::error_code ignored;
  if (!std::filesystem::is_regular_file(path, ignored)) return {};
  if (const auto content = file_content(path)) return of_content(*content);
  // Of a file that cannot be read, only the time is known.
  const auto time = std::filesystem::last_write_time(path, ignored);
  return of_content(std::to_string(time.time_since_epoch().count()));
}

FileVersion FileVersion::of_content(std::string_view content) {
  FileVersion version;
  version.size_and_hash_.emplace(content.size(), std::hash<std::string_view>()(content));
  return version;
}

bool FileVersion::is_overtaken_at(const std::string& path) const {
  const FileVersion now = of_file(path);
  return now.exists() && now != *this;
}

std::string make_file_beside(const std::string& path, std::string_view tag) {
  std::string name = free_name_beside(path, tag);
  write_files({{.path = name, .content = "", .access_like = path, .replaces = FileVersion()}});
  return name;
}

}  // namespace horario::detail

// The care taken over every output file, whatever it holds.
#pragma once

#include <filesystem>
#include <functional>
#include <horario/model/detail/file_version.hpp>

#include "base/problems.hpp"

namespace horario::detail {

/// Where writing to `path` lands. A link is followed even if its target does not exist yet.
[[nodiscard]] std::filesystem::path link_target(const std::string& path);

/// Compares files and not names, so links of both kinds are seen through.
[[nodiscard]] bool is_same_file(const std::filesystem::path& a, const std::filesystem::path& b);

/// False, with an error in `problems`, if `path` is one of `inputs` or a link to one.
[[nodiscard]] bool spares_inputs(const std::string& path, const std::vector<std::string>& inputs,
                                 Problems& problems);

/// Adds an error to `problems` if it is known already that `path` could not be written or replaced.
void check_writable(const std::string& path, Problems& problems);

/// Throws the InputError of a write that failed.
[[noreturn]] void refuse_unwritten(const std::string& path, std::error_code cause);

/// Nothing if the file cannot be read to its end.
[[nodiscard]] std::optional<std::string> file_content(const std::filesystem::path& path);

/// The first of out.TAG-1.csv, out.TAG-2.csv and so on that nothing has, where `path` is out.csv.
[[nodiscard]] std::string free_name_beside(const std::string& path, std::string_view tag);

struct NewFile {
  std::string path;
  std::string content;
  /// It takes the access of this file if that exists, and otherwise of the one that it replaces.
  std::string access_like = {};
  /// If this is given, it is refused where another version is in its place.
  std::optional<FileVersion> replaces = {};
};

/// All are staged before any is renamed, so that a full disk leaves every old file in place. They are renamed
/// in their order. Throws InputError.
void write_files(const std::vector<NewFile>& files);

/// The same, where `render` gives the content for a path.
void write_files(const std::vector<std::string>& paths,
                 const std::function<std::string(const std::string&)>& render);

}  // namespace horario::detail

// The care taken over every output file, whatever it holds.
#pragma once

#include <filesystem>
#include <functional>

#include "base/problems.hpp"

namespace horario::detail {

/// Where writing to `path` lands. A link is followed even if its target does not exist yet.
[[nodiscard]] std::filesystem::path link_target(const std::string& path);

/// Compares files and not names, so links of both kinds are seen through.
[[nodiscard]] bool is_same_file(const std::filesystem::path& a, const std::filesystem::path& b);

/// False, with an error in `problems`, if `path` is one of `inputs` or a link to one.
[[nodiscard]] bool spares_inputs(const std::string& path, const std::vector<std::string>& inputs,
                                 Problems& problems);

void check_writable(const std::string& path, Problems& problems);

/// Throws the InputError of a write that failed.
[[noreturn]] void refuse_unwritten(const std::string& path, std::error_code cause);

/// `render` gives the content for a path. All are staged before any is renamed, so that a full disk leaves
/// every old file in place.
void write_files(const std::vector<std::string>& paths,
                 const std::function<std::string(const std::string&)>& render);

}  // namespace horario::detail

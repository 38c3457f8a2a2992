// Which files of a folder are the semester's tables.
#pragma once

#include <map>
#include <string>
#include <string_view>

#include "io/problems.hpp"

namespace horario::detail {

/// The path of each table, by its name.
using TablePaths = std::map<std::string_view, std::string>;

/// A file that seems meant as a table but would have no effect is an error. Other files are left alone.
[[nodiscard]] TablePaths find_tables(const std::string& folder, Problems& problems);

/// The table that a file of this name is, or seems meant to be. Empty if none.
[[nodiscard]] std::string_view table_named_like(const std::string& file_name);

}  // namespace horario::detail

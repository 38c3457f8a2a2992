// Which files of a folder are the semester's tables.
#pragma once

#include <string>
#include <string_view>

#include "read/files/load.hpp"

namespace horario::detail {

/// A file that seems meant as a table but would have no effect is an error. Other files are left alone.
[[nodiscard]] LoadedTables load_folder(const std::string& folder, Problems& problems);

/// The table that a file of this name is, or seems meant to be. Empty if none.
[[nodiscard]] std::string_view table_named_like(const std::string& file_name);

}  // namespace horario::detail

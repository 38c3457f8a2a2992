// A semester whose tables were made from a FET file.
#pragma once

#include "read/decode/loaded_tables.hpp"
#include "read/sheets/source.hpp"

namespace horario::detail {

/// Also gives `source` the file. Throws InputError.
[[nodiscard]] LoadedTables load_fet_tables(const std::string& path, Source& source, Problems& problems);

/// Its user has never seen those tables. So messages cite the file's own constraints, and no row of them.
/// It is an error if the tables were not read as the file means them.
void cite_fet_file(const std::string& path, const Source& source, Semester& semester, Problems& problems);

}  // namespace horario::detail

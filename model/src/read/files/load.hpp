// A file, to its bytes, its text or its tables.
#pragma once

#include <optional>

#include "base/problems.hpp"
#include "base/table.hpp"
#include "read/decode/loaded_tables.hpp"
#include "read/fet/tables.hpp"

namespace horario::detail {

/// Reads to the end and asks for no size, so that a pipe will do. On failure `problems` says why.
[[nodiscard]] std::optional<std::string> read_bytes(const std::string& path, Problems& problems);

/// Reads a file and decodes it. On failure `problems` says why.
[[nodiscard]] std::optional<std::string> load_text(const std::string& path, Problems& problems);

/// Reads a file, decodes it and splits it into cells. On failure `problems` says why.
/// Of a workbook it takes the sheet called `table`, or the only one, and of a FET file its locks.
[[nodiscard]] std::optional<Table> load_table(const std::string& path, Problems& problems,
                                              std::string_view table = "sections");

/// The tables of a semester that is one file, by name: those of a workbook, or else the sections alone.
[[nodiscard]] LoadedTables load_tables(const std::string& path, Problems& problems);

/// Null on failure, and `problems` says why.
[[nodiscard]] std::shared_ptr<const fet::Converted> load_fet(const std::string& path, Problems& problems);

/// The sheet of a workbook, or the member of a JSON file, that has this name. Nothing if there is none.
[[nodiscard]] std::optional<Table> load_further_table(const std::string& path, Problems& problems,
                                                      std::string_view name);

}  // namespace horario::detail

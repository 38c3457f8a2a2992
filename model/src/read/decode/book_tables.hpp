// Which sheets of a workbook are the semester's tables.
#pragma once

#include "base/problems.hpp"
#include "read/decode/loaded_tables.hpp"

namespace horario::detail {

/// Every table of a workbook. Throws Unreadable.
[[nodiscard]] LoadedTables read_book_tables(std::string_view bytes, const std::string& path,
                                            Problems& problems);

/// The sheet that is called `table`, or else the only one that holds anything. Throws Unreadable.
[[nodiscard]] std::optional<Table> read_book_table(std::string_view bytes, std::string_view table,
                                                   const std::string& path, Problems& problems);

/// Nothing, and no error, if there is no such sheet.
[[nodiscard]] std::optional<Table> read_sheet_called(std::string_view bytes, std::string_view name,
                                                     const std::string& path, Problems& problems);

}  // namespace horario::detail

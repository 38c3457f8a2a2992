// Builds a table for output, and spells it as a file.
#pragma once

#include "base/table.hpp"
#include "base/valid_utf8.hpp"
#include "read/decode/csv.hpp"

namespace horario::detail {

inline void add_table_row(Table& table, const std::vector<std::string>& cells) {
  for (const auto& cell : cells) table.add(cell);
  table.end_row(static_cast<Row>(table.rows() + 1));
}

/// With a byte-order mark, without which Excel reads it in the system's old code page.
[[nodiscard]] inline std::string csv_file(const Table& table) {
  return "\xEF\xBB\xBF" + valid_utf8(join_csv(table));
}

}  // namespace horario::detail

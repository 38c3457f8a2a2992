// The tables of a semester by name, whether they came from a folder or a workbook.
#pragma once

#include <map>
#include <optional>

#include "base/table.hpp"

namespace horario::detail {

struct LoadedTable {
  Text file;                   ///< As messages name it: with the sheet, if it is one.
  std::optional<Table> table;  ///< Nothing if it could not be read.
};

using LoadedTables = std::map<std::string_view, LoadedTable>;

}  // namespace horario::detail

// A workbook that spreads one list of sections over several sheets, as for each term or department.
#pragma once

#include <optional>
#include <span>

#include "base/table.hpp"

namespace horario::detail {

/// Whether any cell has a time of day, such as `9:30`.
[[nodiscard]] bool holds_times(const Table& table);

struct NamedSheet {
  std::string_view name;
  Table table;
};

struct StackedSheets {
  Table table;                  ///< With a further column, `Sheet`. Its rows are numbered on.
  std::vector<Row> first_rows;  ///< The number that row 1 of each sheet has in it.
};

/// Nothing unless all the sheets have one header.
[[nodiscard]] std::optional<StackedSheets> stack_sheets(std::span<const NamedSheet> sheets);

}  // namespace horario::detail

#include "read/decode/stacked_sheets.hpp"

#include <algorithm>

#include "base/limits.hpp"
#include "base/strings.hpp"

namespace horario::detail {
namespace {

constexpr std::size_t most_title_rows = 30;

/// Empty unless it has enough cells to be a header.
std::vector<std::string> as_header(const Table& table, std::size_t row) {
  std::vector<std::string> cells;
  for (std::size_t column = 0; column < table.width(row); ++column)
    cells.push_back(plain_words(table.at(row, column)));
  while (!cells.empty() && cells.back().empty()) cells.pop_back();
  if (cells.size() - static_cast<std::size_t>(std::ranges::count(cells, "")) < 3) cells.clear();
  return cells;
}

/// The row of each sheet that is `header`; empty if any lacks it.
std::vector<std::size_t> rows_with(const std::vector<std::string>& header, std::span<const NamedSheet> sheets) {
  std::vector<std::size_t> rows;
  for (const NamedSheet& sheet : sheets) {
    const std::size_t end = std::min(sheet.table.rows(), most_title_rows);
    std::size_t row = 0;
    while (row < end && as_header(sheet.table, row) != header) ++row;
    if (row == end) return {};
    rows.push_back(row);
  }
  return rows;
}

StackedSheets stack_below(std::span<const NamedSheet> sheets, const std::vector<std::size_t>& headers,
                          std::size_t width) {
  // A round step leaves a row's own number in plain sight.
  Row step = 1'000;
  for (const NamedSheet& sheet : sheets)
    while (sheet.table.number(sheet.table.rows() - 1) >= step) step *= 10;
  StackedSheets stacked;
  for (std::size_t i = 0; i < sheets.size(); ++i) {
    const Table& table = sheets[i].table;
    const Row offset = static_cast<Row>(i) * step;
    stacked.first_rows.push_back(offset + 1);
    for (std::size_t row = headers[i] + (i == 0 ? 0 : 1); row < table.rows(); ++row) {
      std::size_t filled = 0;
      for (std::size_t column = 0; column < std::max(width, table.width(row)); ++column) {
        filled += trim(table.at(row, column)).empty() ? 0 : 1;
        stacked.table.add(table.at(row, column));
        // A heading between the rows must still be a lone cell.
        if (column + 1 == width)
          stacked.table.add(row == headers[i] ? "Sheet" : filled > 1 ? sheets[i].name : "");
      }
      stacked.table.end_row(offset + table.number(row));
      require_at_most(stacked.table.cells(), limits::cells, "cells");
    }
  }
  return stacked;
}

}  // namespace

bool holds_times(const Table& table) {
  for (std::size_t row = 0; row < table.rows(); ++row)
    for (std::size_t column = 0; column < table.width(row); ++column) {
      const auto text = table.at(row, column);
      const auto colon = text.find(':', 1);
      if (colon != text.npos && colon + 1 < text.size() && is_digit(text[colon - 1]) &&
          is_digit(text[colon + 1]))
        return true;
    }
  return false;
}

std::optional<StackedSheets> stack_sheets(std::span<const NamedSheet> sheets) {
  const Table& first = sheets.front().table;
  for (std::size_t row = 0; row < std::min(first.rows(), most_title_rows); ++row) {
    const auto header = as_header(first, row);
    if (header.empty()) continue;
    if (const auto rows = rows_with(header, sheets); !rows.empty())
      return stack_below(sheets, rows, header.size());
  }
  return std::nullopt;
}

}  // namespace horario::detail

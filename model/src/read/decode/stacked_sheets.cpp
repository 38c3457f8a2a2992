#include "read/decode/stacked_sheets.hpp"

#include <algorithm>

#include "base/limits.hpp"
#include "base/strings.hpp"
#include "read/cells/schema.hpp"

namespace horario::detail {
namespace {

std::ptrdiff_t count_distinct(std::vector<std::string> cells) {
  std::erase(cells, "");
  std::sort(cells.begin(), cells.end());
  return std::unique(cells.begin(), cells.end()) - cells.begin();
}

/// Empty unless it has enough cells to be a header.
std::vector<std::string> as_header(const Table& table, std::size_t row) {
  std::vector<std::string> cells;
  for (std::size_t column = 0; column < table.width(row); ++column)
    cells.push_back(plain_words(table.at(row, column)));
  while (!cells.empty() && cells.back().empty()) cells.pop_back();
  if (count_distinct(cells) < 3) cells.clear();
  return cells;
}

/// Whether `cells` only label groups of the columns that `next` heads.
bool is_row_of_labels(const std::vector<std::string>& cells, const std::vector<std::string>& next) {
  return count_distinct(next) > count_distinct(cells) &&
         std::ranges::none_of(next, [](const std::string& cell) { return is_digit(cell[0]); });
}

struct Alignment {
  std::size_t header = 0;
  std::vector<std::size_t> sources;  ///< The sheet's column for each of the stack's.
  std::size_t width = 0;
};

/// A sheet may lack a few of the columns of `header`.
std::optional<Alignment> align(const std::vector<std::string>& header, const Table& table) {
  for (std::size_t row = 0; row < std::min(table.rows(), most_title_rows); ++row) {
    const auto own = as_header(table, row);
    Alignment found{row, {}, 0};
    for (const std::string& heading : header)
      found.sources.push_back(found.width < own.size() && own[found.width] == heading ? found.width++
                                                                                      : ~std::size_t{0});
    if (found.width == own.size() && 3 * own.size() >= 2 * header.size()) return found;
  }
  return std::nullopt;
}

StackedSheets stack_below(std::span<const NamedSheet> sheets, const std::vector<Alignment>& alignments) {
  // A round step leaves a row's own number in plain sight.
  Row step = 1'000;
  for (const NamedSheet& sheet : sheets)
    while (sheet.table.number(sheet.table.rows() - 1) >= step) step *= 10;
  StackedSheets stacked;
  for (std::size_t i = 0; i < sheets.size(); ++i) {
    const Table& table = sheets[i].table;
    const auto& [header, sources, width] = alignments[i];
    const Row offset = static_cast<Row>(i) * step;
    stacked.first_rows.push_back(offset + 1);
    for (std::size_t row = header + (i == 0 ? 0 : 1); row < table.rows(); ++row) {
      std::size_t filled = 0;
      for (const std::size_t column : sources) {
        filled += trim(table.at(row, column)).empty() ? 0 : 1;
        stacked.table.add(table.at(row, column));
      }
      // A heading between the rows must still be a lone cell.
      stacked.table.add(row == header ? "Sheet" : filled > 1 ? sheets[i].name : "");
      for (std::size_t column = width; column < table.width(row); ++column)
        stacked.table.add(table.at(row, column));
      stacked.table.end_row(offset + table.number(row));
      require_at_most(stacked.table.cells(), limits::cells, Counted::cells);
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
    if (header.empty() || (row + 1 < first.rows() && is_row_of_labels(header, as_header(first, row + 1))))
      continue;
    std::vector<Alignment> alignments;
    for (const NamedSheet& sheet : sheets)
      if (auto found = align(header, sheet.table)) alignments.push_back(std::move(*found));
    if (alignments.size() == sheets.size()) return stack_below(sheets, alignments);
  }
  return std::nullopt;
}

}  // namespace horario::detail

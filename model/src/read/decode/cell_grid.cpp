#include "read/decode/cell_grid.hpp"

#include <algorithm>

#include "base/limits.hpp"

namespace horario::detail {

void CellGrid::put(CellPlace place, std::string_view text) {
  if (text.empty()) return;
  require_at_most(text_.size() + text.size(), limits::file_mib << 20, Counted::sheet_bytes);
  require_at_most(cells_.size() + 1, limits::cells, Counted::cells);
  cells_.push_back(
      {place, static_cast<std::uint32_t>(text_.size()), static_cast<std::uint32_t>(text.size())});
  text_ += text;
}

void CellGrid::sort_cells() {
  const auto before = [](const Cell& a, const Cell& b) { return a.place < b.place; };
  if (!std::is_sorted(cells_.begin(), cells_.end(), before))
    std::stable_sort(cells_.begin(), cells_.end(), before);
}

void CellGrid::spread_merged() {
  if (merged_.empty() || cells_.empty()) return;
  std::vector<std::uint32_t> filled(cells_.back().place.row + 1);
  std::vector<Row> top(limits::columns, ~Row{0});
  for (const Cell& cell : cells_) {
    ++filled[cell.place.row];
    top[cell.place.column] = std::min(top[cell.place.column], cell.place.row);
  }
  std::vector<Cell> copies;
  std::size_t covered = 0;
  for (const auto& [first, last] : merged_) {
    const auto source =
        std::lower_bound(cells_.begin(), cells_.end(), first,
                         [](const Cell& cell, CellPlace place) { return cell.place < place; });
    if (source == cells_.end() || source->place != first || last.column < first.column) continue;
    for (Row row = first.row; row <= last.row && row < filled.size(); ++row) {
      require_at_most(covered += last.column - first.column + 1, limits::cells, Counted::merged_cells);
      if (filled[row] <= (row == first.row ? 1U : 0U)) continue;
      for (auto column = first.column; column <= last.column; ++column) {
        if (column == first.column || top[column] < first.row)
          copies.push_back({{row, column}, source->start, source->size});
      }
    }
  }
  // First, so that they win over any value that the merge hides.
  cells_.insert(cells_.begin(), copies.begin(), copies.end());
  sort_cells();
}

Table CellGrid::to_table() {
  sort_cells();
  spread_merged();
  Table table;
  std::size_t bytes = 0;
  for (auto cell = cells_.begin(); cell != cells_.end();) {
    const Row row = cell->place.row;
    for (std::uint32_t column = 0; cell != cells_.end() && cell->place.row == row; ++cell) {
      if (cell->place.column < column) continue;
      for (; column < cell->place.column; ++column) table.add({});
      require_at_most(bytes += cell->size, limits::file_mib << 20, Counted::sheet_bytes);
      require_at_most(table.cells() + 1, limits::cells, Counted::cells);
      table.add(std::string_view(text_).substr(cell->start, cell->size));
      ++column;
    }
    table.end_row(row);
  }
  return table;
}

}  // namespace horario::detail

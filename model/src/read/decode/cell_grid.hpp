// The filled cells of a worksheet, which become a Table once its merged ranges are known.
#pragma once

#include <cstdint>

#include "base/table.hpp"

namespace horario::detail {

struct CellPlace {
  Row row = 0;               ///< From 1.
  std::uint32_t column = 0;  ///< From 0.
  friend auto operator<=>(const CellPlace&, const CellPlace&) = default;
};

class CellGrid {
 public:
  void put(CellPlace place, std::string_view text);
  void merge(CellPlace first, CellPlace last) { merged_.emplace_back(first, last); }

  /// A merged value stands in each row of its range that holds anything else, and in each column of it that
  /// has a cell of its own higher up, such as a heading. So a merged title stays one cell.
  [[nodiscard]] Table to_table();

 private:
  struct Cell {
    CellPlace place;
    std::uint32_t start = 0;
    std::uint32_t size = 0;
  };

  void sort_cells();
  void spread_merged();

  std::string text_;
  std::vector<Cell> cells_;
  std::vector<std::pair<CellPlace, CellPlace>> merged_;
};

}  // namespace horario::detail

// A week cut to fit printed pages, so that a crowded one takes more paper and not smaller type.
#pragma once

#include "write/weeks/grid.hpp"

namespace horario::detail {

/// A day, or as many of its lanes as a page holds.
struct DayStrip {
  int day = 0;
  int lanes = 1;
  std::vector<Tile> tiles;
};

struct GridPage {
  std::vector<DayStrip> strips;
  int lanes = 0;  ///< Of all its strips.
};

[[nodiscard]] std::vector<GridPage> cut_into_pages(const WeekGrid& grid, int most_lanes);

/// Shares `columns` among the strips by their lanes. Gives the first of each strip, from 0, and the end.
[[nodiscard]] std::vector<int> strip_edges(const GridPage& page, int columns);

}  // namespace horario::detail

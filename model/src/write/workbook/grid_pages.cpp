#include "write/workbook/grid_pages.hpp"

#include <algorithm>
#include <numeric>

namespace horario::detail {
namespace {

std::vector<DayStrip> strips_of_day(const WeekGrid& grid, int day, int most_lanes) {
  std::vector<DayStrip> strips{{day, 1, {}}};
  for (Tile tile : grid.tiles) {
    if (tile.day != day) continue;
    const int place = tile.lane / most_lanes;
    if (std::ssize(strips) <= place) strips.resize(place + 1, {day, 1, {}});
    tile.lane %= most_lanes;
    tile.lanes = std::min(most_lanes, tile.lanes - place * most_lanes);
    strips[place].lanes = std::max(strips[place].lanes, tile.lanes);
    strips[place].tiles.push_back(tile);
  }
  return strips;
}

}  // namespace

std::vector<GridPage> cut_into_pages(const WeekGrid& grid, int most_lanes) {
  std::vector<DayStrip> strips;
  int left = 0;
  for (int day = 0; day < grid.days; ++day)
    for (DayStrip& strip : strips_of_day(grid, day, most_lanes))
      left += strips.emplace_back(std::move(strip)).lanes;
  std::vector<GridPage> pages(1);
  for (DayStrip& strip : strips) {
    // Of two last pages, the second is not left with a lone day.
    const int held = pages.back().lanes;
    if (held + strip.lanes > most_lanes || (held + left > most_lanes && held >= left)) pages.emplace_back();
    left -= strip.lanes;
    pages.back().lanes += strip.lanes;
    pages.back().strips.push_back(std::move(strip));
  }
  return pages;
}

std::vector<int> strip_edges(const GridPage& page, int columns) {
  const std::vector<DayStrip>& strips = page.strips;
  std::vector<int> widths(strips.size());
  for (int column = 0; column < columns; ++column) {
    std::size_t tightest = 0;
    for (std::size_t i = 1; i < strips.size(); ++i)
      if (widths[i] * strips[tightest].lanes < widths[tightest] * strips[i].lanes) tightest = i;
    ++widths[tightest];
  }
  std::vector<int> edges(strips.size() + 1);
  std::partial_sum(widths.begin(), widths.end(), edges.begin() + 1);
  return edges;
}

}  // namespace horario::detail

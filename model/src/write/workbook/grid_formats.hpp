// How the cells of a workbook's weekly grids look.
#pragma once

#include <horario/model/quality.hpp>

#include "write/weeks/grid.hpp"
#include "write/workbook/workbook_writer.hpp"

namespace horario::detail {

/// Starts the text of a meeting that breaks a week, so that it shows without colour too.
inline constexpr const char* overlap_sign = "! ";

/// Whether `tile` holds any of `overlaps`, which are in the order of their sections.
[[nodiscard]] bool holds_overlap(const Tile& tile, std::span<const Overlap> overlaps);

/// Gives the tiles of each course a colour.
void colour_by_course(const Semester& semester, WeekGrid& grid);

class GridFormats {
 public:
  explicit GridFormats(WorkbookWriter& book);

  [[nodiscard]] lxw_format* tile(const Tile& tile, bool overlaps) const;

  lxw_format* title;
  lxw_format* day;
  lxw_format* hour;
  lxw_format* alarm;  ///< For the line that says what the sign means.

 private:
  std::vector<lxw_format*> tiles_;
  std::vector<lxw_format*> overlapping_tiles_;
};

}  // namespace horario::detail

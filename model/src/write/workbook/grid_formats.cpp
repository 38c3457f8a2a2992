#include "write/workbook/grid_formats.hpp"

#include <algorithm>
#include <map>

namespace horario::detail {
namespace {

constexpr lxw_color_t alarm_colour = 0xA8231B;

lxw_format* add_tile_format(WorkbookWriter& book, lxw_color_t colour, bool overlaps) {
  lxw_format* tile = book.add_format();
  HORARIO_XLSX(format_set_bg_color)(tile, colour);
  HORARIO_XLSX(format_set_font_size)(tile, 10);
  HORARIO_XLSX(format_set_text_wrap)(tile);
  HORARIO_XLSX(format_set_align)(tile, LXW_ALIGN_VERTICAL_TOP);
  HORARIO_XLSX(format_set_border)(tile, overlaps ? LXW_BORDER_MEDIUM : LXW_BORDER_THIN);
  HORARIO_XLSX(format_set_border_color)(tile, overlaps ? alarm_colour : 0x7A8694);
  if (overlaps) HORARIO_XLSX(format_set_font_color)(tile, alarm_colour);
  return tile;
}

}  // namespace

bool holds_overlap(const Tile& tile, std::span<const Overlap> overlaps) {
  return std::any_of(std::ranges::lower_bound(overlaps, tile.section, {}, &Overlap::section),
                     std::ranges::upper_bound(overlaps, tile.section, {}, &Overlap::section),
                     [&](const Overlap& one) {
                       const auto [days, start, end] = one.when;
                       return (days >> tile.day & 1) != 0 && start < tile.end && tile.start < end;
                     });
}

void colour_by_course(const Semester& semester, WeekGrid& grid) {
  std::map<std::string_view, std::size_t> colours;
  for (Tile& tile : grid.tiles)
    tile.colour = colours.try_emplace(semester.sections[tile.section].course, colours.size()).first->second;
}

GridFormats::GridFormats(WorkbookWriter& book)
    : title(book.add_format()),
      day(book.add_heading_format()),
      hour(book.add_format()),
      alarm(book.add_format()) {
  HORARIO_XLSX(format_set_bold)(title);
  HORARIO_XLSX(format_set_font_size)(title, 16);
  HORARIO_XLSX(format_set_align)(day, LXW_ALIGN_CENTER);
  HORARIO_XLSX(format_set_left)(day, LXW_BORDER_THIN);
  HORARIO_XLSX(format_set_left_color)(day, LXW_COLOR_WHITE);
  HORARIO_XLSX(format_set_align)(hour, LXW_ALIGN_VERTICAL_TOP);
  HORARIO_XLSX(format_set_top)(hour, LXW_BORDER_THIN);
  HORARIO_XLSX(format_set_top_color)(hour, 0xD0D5DB);
  HORARIO_XLSX(format_set_font_color)(alarm, alarm_colour);
  for (const lxw_color_t colour : {0xCFE2F7, 0xFCE0C3, 0xD3EED0, 0xF8D3DA, 0xE2D9F3, 0xFBF2BF, 0xC8ECEC,
                                   0xE8DCCF, 0xE4EFB9, 0xF3D5F0, 0xDDE1E6}) {
    tiles_.push_back(add_tile_format(book, colour, false));
    overlapping_tiles_.push_back(add_tile_format(book, colour, true));
  }
}

lxw_format* GridFormats::tile(const Tile& tile, bool overlaps) const {
  return (overlaps ? overlapping_tiles_ : tiles_)[tile.colour % tiles_.size()];
}

}  // namespace horario::detail

#include "write/workbook/department_sheet.hpp"

#include <algorithm>
#include <array>
#include <map>

#include "base/describe.hpp"
#include "base/strings.hpp"
#include "base/wording.hpp"

namespace horario::detail {
namespace {

constexpr int pixels_for_days = 1080;

using HourOfWeek = std::array<std::vector<const Tile*>, days_in_week>;

std::vector<Overlap> every_overlap(const Quality& quality) {
  std::vector<Overlap> all;
  const auto add = [&](const auto& members) {
    for (const auto& member : members) all.insert(all.end(), member.overlaps.begin(), member.overlaps.end());
  };
  add(quality.cohorts);
  add(quality.professors);
  add(quality.occupancy.rooms);
  std::ranges::sort(all, {}, &Overlap::section);
  return all;
}

std::string department_entry(const Semester& semester, const Tile& tile, const Language& language) {
  std::string text = tile_hours(tile) + ' ' + section_label(semester, tile.section);
  for (const std::string& more :
       {std::string(tile.room), weeks_text(semester.sections[tile.section].weeks).in(language)})
    if (!more.empty()) text += " · " + more;
  return text;
}

/// In points. Not every reader fits a row to text that wraps.
double entry_height(std::size_t characters, int days) {
  constexpr std::size_t pixels_a_character = 6;
  const std::size_t lines = characters * pixels_a_character / (pixels_for_days / days) + 1;
  return std::min(400.0, 2 + 13 * static_cast<double>(lines));
}

void set_up_department_sheet(lxw_worksheet* sheet, const GridFormats& formats, int days,
                             const Language& language) {
  HORARIO_XLSX(worksheet_set_column_pixels)(sheet, 0, 0, 48, nullptr);
  HORARIO_XLSX(worksheet_set_column_pixels)
  (sheet, 1, static_cast<lxw_col_t>(days), static_cast<std::uint32_t>(pixels_for_days / days), nullptr);
  HORARIO_XLSX(worksheet_gridlines)(sheet, LXW_HIDE_ALL_GRIDLINES);
  HORARIO_XLSX(worksheet_set_landscape)(sheet);
  HORARIO_XLSX(worksheet_freeze_panes)(sheet, 1, 0);
  HORARIO_XLSX(worksheet_repeat_rows)(sheet, 0, 0);
  write_text_cell(sheet, 0, 0, "", formats.day);
  for (int day = 0; day < days; ++day)
    write_text_cell(sheet, 0, 1 + day, day_text(day).in(language), formats.day);
}

}  // namespace

void add_department_sheet(WorkbookWriter& book, const GridFormats& formats, const Semester& semester,
                          const Timetable& timetable, const Quality& quality) {
  WeekGrid grid = lay_out_week(timetable, chosen_audience(semester, {}));
  if (grid.tiles.empty()) return;
  colour_by_course(semester, grid);
  std::map<int, HourOfWeek> hours;
  for (const Tile& tile : grid.tiles) hours[tile.start / 60][tile.day].push_back(&tile);
  const std::vector<Overlap> overlaps = every_overlap(quality);
  const Language& language = book.language();
  lxw_worksheet* sheet = book.add_sheet(tr_for("sheet", "Grid of the department"));
  set_up_department_sheet(sheet, formats, grid.days, language);
  lxw_row_t top = 1;
  for (const auto& [hour, days] : hours) {
    write_text_cell(sheet, top, 0, format_time(static_cast<Minute>(hour * 60)), formats.hour);
    std::vector<std::size_t> longest;  // The text of each row.
    for (int day = 0; day < grid.days; ++day) {
      if (days[day].empty()) write_text_cell(sheet, top, 1 + day, "", formats.hour);
      longest.resize(std::max(longest.size(), days[day].size()));
      for (std::size_t i = 0; i < days[day].size(); ++i) {
        const Tile& tile = *days[day][i];
        const bool marked = holds_overlap(tile, overlaps);
        const std::string text = (marked ? overlap_sign : "") + department_entry(semester, tile, language);
        write_text_cell(sheet, top + i, 1 + day, text, formats.tile(tile, marked));
        longest[i] = std::max(longest[i], shown_width(text));
      }
    }
    for (const std::size_t characters : longest)
      HORARIO_XLSX(worksheet_set_row)(sheet, top++, entry_height(characters, grid.days), nullptr);
    HORARIO_XLSX(worksheet_set_row)(sheet, top++, 6, nullptr);
  }
  if (!overlaps.empty())
    write_text_cell(sheet, top++, 0,
                    tr("! marks double bookings, and the overlaps that break a cohort's week.").in(language),
                    formats.alarm);
  // Their names might not fit in a cell, and the list has them.
  if (!grid.untimed.empty())
    write_text_cell(sheet, top, 0, tr("No time: {}", n_sections(grid.untimed.size())).in(language), nullptr);
}

}  // namespace horario::detail

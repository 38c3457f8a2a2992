#include "write/workbook/grid_sheet.hpp"

#include <algorithm>
#include <map>

#include "base/describe.hpp"
#include "base/wording.hpp"
#include "write/workbook/grid_pages.hpp"

namespace horario::detail {
namespace {

/// What a grid may take up, so that it prints on both A4 and Letter at over four fifths of its size.
struct Paper {
  int most_lanes;  ///< Each is then wide enough for "07:00–07:50".
  int pixels_across;
  double points_down;
};
constexpr Paper upright_paper{10, 750, 700};
constexpr Paper sideways_paper{15, 1080, 490};
/// Five or six days divide these evenly, and so do the lanes of a full page.
constexpr int columns_for_lanes = 30;

struct PrintedGrid {
  const MarkedWeek* week;
  Text title;
  GridPage page;
  Text untimed;
};

/// A row starts at each hour and at each start or end of a meeting, and is as high as it is long.
class GridSheet {
 public:
  GridSheet(lxw_worksheet* sheet, const GridFormats& formats, const Semester& semester, int columns,
            const Language& language)
      : sheet_(sheet), formats_(formats), semester_(semester), columns_(columns), language_(language) {}

  void draw(std::span<const PrintedGrid> grids) {
    const auto is_wide = [](const PrintedGrid& grid) { return grid.page.lanes > upright_paper.most_lanes; };
    if (std::ranges::any_of(grids, is_wide)) {
      paper_ = sideways_paper;
      HORARIO_XLSX(worksheet_set_landscape)(sheet_);
    }
    HORARIO_XLSX(worksheet_set_column_pixels)(sheet_, 0, 0, 48, nullptr);
    HORARIO_XLSX(worksheet_set_column_pixels)
    (sheet_, 1, static_cast<lxw_col_t>(columns_), static_cast<std::uint32_t>(paper_.pixels_across / columns_),
     nullptr);
    HORARIO_XLSX(worksheet_gridlines)(sheet_, LXW_HIDE_ALL_GRIDLINES);
    std::vector<lxw_row_t> breaks;
    for (const PrintedGrid& grid : grids) {
      if (row_ != 0) breaks.push_back(row_);
      draw_grid(grid);
    }
    breaks.push_back(0);
    HORARIO_XLSX(worksheet_set_h_pagebreaks)(sheet_, breaks.data());
  }

 private:
  /// Fills the rows and columns from the first of each up to, and not including, the second.
  void fill(lxw_row_t top, lxw_row_t bottom, int left, int right, std::string_view text, lxw_format* format) {
    if (bottom - top > 1 || right - left > 1) {
      HORARIO_XLSX(worksheet_merge_range)
      (sheet_, top, static_cast<lxw_col_t>(left), bottom - 1, static_cast<lxw_col_t>(right - 1), "", format);
    }
    write_text_cell(sheet_, top, left, text, format);
  }

  /// The row that starts at each minute.
  std::map<int, lxw_row_t> draw_hours(const GridPage& page) {
    std::map<int, lxw_row_t> rows;
    for (const DayStrip& strip : page.strips)
      for (const Tile& tile : strip.tiles) rows[tile.start] = rows[tile.end] = 0;
    if (rows.empty()) return rows;
    const int first = rows.begin()->first / 60 * 60;
    const int last = (rows.rbegin()->first + 59) / 60 * 60;
    for (int hour = first; hour <= last; hour += 60) rows[hour] = 0;
    const double points_a_minute = std::min(1.0, paper_.points_down / (last - first));
    int previous = first;
    for (auto& [minute, row] : rows) {
      if (minute != first)
        HORARIO_XLSX(worksheet_set_row)(sheet_, row_++, points_a_minute * (minute - previous), nullptr);
      row = row_;
      previous = minute;
    }
    for (int hour = first; hour < last; hour += 60) {
      fill(rows[hour], rows[hour + 60], 0, 1, format_time(static_cast<Minute>(hour)), formats_.hour);
      for (int column = 1; column <= columns_; ++column)
        write_text_cell(sheet_, rows[hour], column, "", formats_.hour);
    }
    return rows;
  }

  [[nodiscard]] std::string tile_text(const Audience& audience, const Tile& tile) const {
    const auto lines = tile_lines(semester_, audience, tile, language_);
    std::string text = lines.front() + '\n' + tile_hours(tile);
    for (std::size_t i = 1; i < lines.size(); ++i) text += (i == 1 ? "\n" : " · ") + lines[i];
    return text;
  }

  void draw_grid(const PrintedGrid& grid) {
    HORARIO_XLSX(worksheet_set_row)(sheet_, row_, 28, nullptr);
    write_text_cell(sheet_, row_++, 0, grid.title.in(language_), formats_.title);
    const lxw_row_t heading = row_++;
    write_text_cell(sheet_, heading, 0, "", formats_.day);
    auto rows = draw_hours(grid.page);
    const std::vector<int> edges = strip_edges(grid.page, columns_);
    bool any_overlap = false;
    for (std::size_t i = 0; i < grid.page.strips.size(); ++i) {
      const DayStrip& strip = grid.page.strips[i];
      fill(heading, heading + 1, 1 + edges[i], 1 + edges[i + 1], day_text(strip.day).in(language_),
           formats_.day);
      for (const Tile& tile : strip.tiles) {
        const auto edge = [&](int lane) {
          return 1 + edges[i] + lane * (edges[i + 1] - edges[i]) / tile.lanes;
        };
        const bool overlaps = holds_overlap(tile, grid.week->overlaps);
        any_overlap = any_overlap || overlaps;
        fill(rows[tile.start], rows[tile.end], edge(tile.lane), edge(tile.lane + 1),
             (overlaps ? overlap_sign : "") + tile_text(grid.week->audience, tile),
             formats_.tile(tile, overlaps));
      }
    }
    if (any_overlap)
      write_text_cell(sheet_, row_++, 0, tr("! marks the overlaps that break this week.").in(language_),
                      formats_.alarm);
    if (!grid.untimed.empty()) write_text_cell(sheet_, row_++, 0, grid.untimed.in(language_), nullptr);
    ++row_;
  }

  lxw_worksheet* sheet_;
  const GridFormats& formats_;
  const Semester& semester_;
  int columns_;
  const Language& language_;
  Paper paper_ = upright_paper;
  lxw_row_t row_ = 0;
};

void add_printed_grids(std::vector<PrintedGrid>& printed, const Semester& semester, const MarkedWeek& week,
                       const WeekGrid& grid) {
  auto pages = cut_into_pages(grid, sideways_paper.most_lanes);
  for (std::size_t i = 0; i < pages.size(); ++i) {
    const std::string& name = week.audience.name;
    printed.push_back({&week,
                       pages.size() > 1
                           ? tr_for("a title, and its page", "{} ({} of {})", name, i + 1, pages.size())
                           : Text(name),
                       std::move(pages[i]), i == 0 ? untimed_note(semester, grid) : Text()});
  }
}

}  // namespace

void add_grid_sheets(WorkbookWriter& book, const GridFormats& formats, const Semester& semester,
                     const Timetable& timetable, const Text& name, std::span<const MarkedWeek> weeks) {
  std::vector<WeekGrid> grids;
  int days = 0;
  bool has_lanes = false;
  for (const MarkedWeek& week : weeks) {
    const WeekGrid& grid = grids.emplace_back(lay_out_week(timetable, week.audience));
    days = std::max(days, grid.days);
    for (const Tile& tile : grid.tiles) has_lanes = has_lanes || tile.lanes > 1;
  }
  std::vector<PrintedGrid> printed;
  for (std::size_t i = 0; i < grids.size(); ++i) {
    // Where nothing overlaps a day is one column, which keeps the workbook of a campus small.
    if (!has_lanes) grids[i].days = days;
    colour_by_course(semester, grids[i]);
    add_printed_grids(printed, semester, weeks[i], grids[i]);
  }
  // A sheet holds 1,023 page breaks.
  constexpr std::size_t most = 1000;
  for (std::size_t i = 0; i < printed.size(); i += most) {
    GridSheet(book.add_sheet(i == 0 ? name : combine("{} {}", name, i / most + 1)), formats, semester,
              has_lanes ? columns_for_lanes : days, book.language())
        .draw(std::span(printed).subspan(i, std::min(most, printed.size() - i)));
  }
}

}  // namespace horario::detail

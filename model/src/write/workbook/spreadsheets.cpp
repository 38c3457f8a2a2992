#include "write/workbook/spreadsheets.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "base/candidates.hpp"
#include "base/describe.hpp"
#include "write/tables/enrolment_table.hpp"
#include "write/tables/figure_cells.hpp"
#include "write/tables/timetable_table.hpp"
#include "write/weeks/grid.hpp"
#include "write/workbook/workbook_writer.hpp"

namespace horario::detail {
namespace {

struct GridFormats {
  explicit GridFormats(WorkbookWriter& book)
      : title(book.add_format()), day(book.add_heading_format()), hour(book.add_format()) {
    HORARIO_XLSX(format_set_bold)(title);
    HORARIO_XLSX(format_set_font_size)(title, 16);
    HORARIO_XLSX(format_set_align)(day, LXW_ALIGN_CENTER);
    HORARIO_XLSX(format_set_align)(hour, LXW_ALIGN_VERTICAL_TOP);
    HORARIO_XLSX(format_set_top)(hour, LXW_BORDER_THIN);
    HORARIO_XLSX(format_set_top_color)(hour, 0xD0D5DB);
    for (const lxw_color_t colour : {0xCFE2F7, 0xFCE0C3, 0xD3EED0, 0xF8D3DA, 0xE2D9F3, 0xFBF2BF, 0xC8ECEC,
                                     0xE8DCCF, 0xE4EFB9, 0xF3D5F0, 0xDDE1E6}) {
      lxw_format* tile = tiles.emplace_back(book.add_format());
      HORARIO_XLSX(format_set_bg_color)(tile, colour);
      HORARIO_XLSX(format_set_font_size)(tile, 11);
      HORARIO_XLSX(format_set_text_wrap)(tile);
      HORARIO_XLSX(format_set_align)(tile, LXW_ALIGN_VERTICAL_TOP);
      HORARIO_XLSX(format_set_border)(tile, LXW_BORDER_THIN);
      HORARIO_XLSX(format_set_border_color)(tile, 0x7A8694);
    }
  }

  lxw_format* title;
  lxw_format* day;
  lxw_format* hour;
  std::vector<lxw_format*> tiles;
};

/// Grids one below the other, each on its own printed page. A row starts at each hour and at each start or
/// end of a meeting, and is as high as it is long.
class GridSheet {
 public:
  GridSheet(lxw_worksheet* sheet, const GridFormats& formats, const Semester& semester,
            const Timetable& timetable)
      : sheet_(sheet), formats_(formats), semester_(semester), timetable_(timetable) {}

  void draw(std::span<const Audience> audiences) {
    std::vector<WeekGrid> grids;
    int lanes = 1;
    for (const Audience& audience : audiences) {
      const WeekGrid& grid = grids.emplace_back(lay_out_week(timetable_, audience));
      days_ = std::max(days_, grid.days);
      for (const Tile& tile : grid.tiles) lanes = std::max(lanes, tile.lanes);
    }
    set_columns(lanes);
    std::vector<lxw_row_t> breaks;
    for (std::size_t i = 0; i < grids.size(); ++i) {
      if (i != 0) breaks.push_back(row_);
      draw_grid(audiences[i], grids[i]);
    }
    breaks.push_back(0);
    HORARIO_XLSX(worksheet_set_h_pagebreaks)(sheet_, breaks.data());
  }

 private:
  void set_columns(int lanes) {
    // Up to four lanes divide a day evenly.
    day_columns_ = lanes <= 2 ? lanes : lanes == 3 ? 6 : std::max(lanes, 12);
    if (days_ * day_columns_ >= LXW_COL_MAX)
      refuse_option("too many sections meet at once to draw them in a workbook", "Write .csv");
    const double day_pixels = std::max(150, 95 * lanes);
    HORARIO_XLSX(worksheet_set_column_pixels)
    (sheet_, 1, static_cast<lxw_col_t>(days_ * day_columns_),
     static_cast<std::uint32_t>(day_pixels / day_columns_), nullptr);
    HORARIO_XLSX(worksheet_gridlines)(sheet_, LXW_HIDE_ALL_GRIDLINES);
    if (days_ * day_pixels > 1400) HORARIO_XLSX(worksheet_set_landscape)(sheet_);
  }

  /// Fills the rows and columns from the first of each up to, and not including, the second.
  void fill(lxw_row_t top, lxw_row_t bottom, int left, int right, std::string_view text, lxw_format* format) {
    if (bottom - top > 1 || right - left > 1) {
      HORARIO_XLSX(worksheet_merge_range)
      (sheet_, top, static_cast<lxw_col_t>(left), bottom - 1, static_cast<lxw_col_t>(right - 1), "", format);
    }
    write_text_cell(sheet_, top, left, text, format);
  }

  /// The row that starts at each minute.
  std::map<int, lxw_row_t> draw_hours(const WeekGrid& grid) {
    std::map<int, lxw_row_t> rows;
    for (const Tile& tile : grid.tiles) rows[tile.start] = rows[tile.end] = 0;
    if (rows.empty()) return rows;
    const int first = rows.begin()->first / 60 * 60;
    const int last = (rows.rbegin()->first + 59) / 60 * 60;
    for (int hour = first; hour <= last; hour += 60) rows[hour] = 0;
    int previous = first;
    for (auto& [minute, row] : rows) {
      if (minute != first) HORARIO_XLSX(worksheet_set_row)(sheet_, row_++, minute - previous, nullptr);
      row = row_;
      previous = minute;
    }
    for (int hour = first; hour < last; hour += 60) {
      fill(rows[hour], rows[hour + 60], 0, 1, format_time(static_cast<Minute>(hour)), formats_.hour);
      for (int column = 1; column <= days_ * day_columns_; ++column)
        write_text_cell(sheet_, rows[hour], column, "", formats_.hour);
    }
    return rows;
  }

  void draw_grid(const Audience& audience, const WeekGrid& grid) {
    HORARIO_XLSX(worksheet_set_row)(sheet_, row_, 28, nullptr);
    write_text_cell(sheet_, row_++, 0, audience.name, formats_.title);
    write_text_cell(sheet_, row_, 0, "", formats_.day);
    for (int day = 0; day < days_; ++day)
      fill(row_, row_ + 1, 1 + day * day_columns_, 1 + (day + 1) * day_columns_, day_name(day), formats_.day);
    ++row_;
    auto rows = draw_hours(grid);
    std::map<std::string_view, std::size_t> colours;
    for (const Tile& tile : grid.tiles) {
      auto lines = tile_lines(semester_, audience, tile);
      std::string text = lines.front() + '\n' + format_time(tile.start) + "–" + format_time(tile.end);
      for (std::size_t i = 1; i < lines.size(); ++i) text += (i == 1 ? "\n" : " · ") + lines[i];
      const auto colour =
          colours.try_emplace(semester_.sections[tile.section].course, colours.size()).first->second;
      const auto edge = [&](int lane) {
        return 1 + tile.day * day_columns_ + lane * day_columns_ / tile.lanes;
      };
      fill(rows[tile.start], rows[tile.end], edge(tile.lane), edge(tile.lane + 1), text,
           formats_.tiles[colour % formats_.tiles.size()]);
    }
    if (!grid.untimed.empty()) write_text_cell(sheet_, row_++, 0, untimed_note(semester_, grid), nullptr);
    ++row_;
  }

  lxw_worksheet* sheet_;
  const GridFormats& formats_;
  const Semester& semester_;
  const Timetable& timetable_;
  lxw_row_t row_ = 0;
  int days_ = 0;
  int day_columns_ = 1;
};

Table totals_table(const Semester& semester, std::span<const Compared> timetables) {
  Table table;
  const auto add = [&](const char* label, const auto& cell) {
    FigureCells cells{label};
    for (const Compared& timetable : timetables) cells.push_back(cell(timetable));
    add_table_row(table, cells);
  };
  add("figure", [](const Compared& one) { return one.name; });
  for (const FigureCells& row : total_rows(timetables)) add_table_row(table, row);
  add("Style", [](const Compared& one) { return std::string(style_name(one.quality.style)); });
  add("Cohort worst off", [&](const Compared& one) { return worst_cohort(semester, one.quality); });
  add("Professor worst off", [&](const Compared& one) { return worst_professor(semester, one.quality); });
  return table;
}

/// A row for each of `audiences` in each timetable. `members` are their figures.
template <class Members>
Table members_table(const char* title, const std::vector<Audience>& audiences,
                    std::span<const Compared> timetables, Members Quality::*members) {
  Table table;
  const auto add = [&](const std::string& name, const std::string& timetable, FigureCells cells,
                       const FigureCells& last) {
    if (timetables.size() > 1) cells.insert(cells.begin(), timetable);
    cells.insert(cells.begin(), name);
    cells.insert(cells.end(), last.begin(), last.end());
    add_table_row(table, cells);
  };
  // A professor's hours come last, so that no column moves.
  const auto with_hours = [](FigureCells cells, std::string hours) {
    if (std::is_same_v<Members, std::vector<Figures>>) cells.push_back(std::move(hours));
    return cells;
  };
  add(title, "timetable", {week_labels.begin(), week_labels.end()},
      with_hours({"violations", "cost", "strain"}, "hours a week"));
  for (std::size_t i = 0; i < audiences.size(); ++i) {
    for (const Compared& timetable : timetables) {
      const Figures& figures = (timetable.quality.*members)[i];
      add(audiences[i].name, timetable.name, week_cells(figures.week),
          with_hours({std::to_string(figures.violations), cost_cell(figures.cost), cost_cell(figures.strain)},
                     fmt::format("{:.2f}", figures.minutes / 60.0)));
    }
  }
  return table;
}

void add_figure_sheets(WorkbookWriter& book, const Semester& semester,
                       std::span<const NamedTimetable> timetables) {
  if (timetables.empty()) return;
  std::vector<Compared> all;
  for (const auto& [name, timetable, note] : timetables)
    all.push_back({name, horario::measure(semester, *timetable, horario::check(semester, *timetable))});
  book.add_list("Figures in total", totals_table(semester, all));
  if (!semester.cohorts.empty())
    book.add_list("Figures by cohort",
                  members_table("cohort", cohort_audiences(semester), all, &Quality::cohorts));
  if (!semester.professors.empty())
    book.add_list("Figures by professor",
                  members_table("professor", professor_audiences(semester), all, &Quality::professors));
}

}  // namespace

std::string to_xlsx(const Semester& semester, const Timetable& timetable) {
  WorkbookWriter book;
  book.add_list("sections", timetable_table(semester, timetable));
  if (!semester.students.empty())
    book.add_list("enrolments", enrolment_table(semester, timetable,
                                                horario::check(semester, timetable).students.conflicts_each));
  const auto with_appointed = staffed(semester, timetable);
  const GridFormats formats(book);
  const auto add_grids = [&](const std::string& name, std::span<const Audience> audiences) {
    // A sheet holds 1,023 page breaks.
    constexpr std::size_t most = 1000;
    for (std::size_t i = 0; i < audiences.size(); i += most) {
      GridSheet(book.add_sheet(i == 0 ? name : name + ' ' + std::to_string(i / most + 1)), formats,
                *with_appointed, timetable)
          .draw(audiences.subspan(i, std::min(most, audiences.size() - i)));
    }
  };
  add_grids("Grid by cohort", cohort_audiences(semester));
  add_grids("Grid by professor", professor_audiences(*with_appointed));
  add_figure_sheets(book, semester, std::array{NamedTimetable{"value", &timetable, ""}});
  return book.finish();
}

std::string to_xlsx(const Semester& semester, std::span<const NamedTimetable> timetables) {
  WorkbookWriter book;
  book.add_list("comparison", side_by_side(semester, timetables));
  add_figure_sheets(book, semester, timetables);
  return book.finish();
}

Table side_by_side(const Semester& semester, std::span<const NamedTimetable> timetables) {
  Table table;
  std::vector<std::string> cells{"course", "section", "professor", "differs"};
  for (const auto& named : timetables) cells.push_back(named.name);
  add_table_row(table, cells);
  for (Id id = 0; id < semester.sections.size(); ++id) {
    cells = {semester.sections[id].course, semester.sections[id].name, professor_names(semester, id), "no"};
    for (const auto& named : timetables) {
      const Placement& placement = named.timetable->placements.at(id);
      const std::optional<Id> professor = appointed(*named.timetable, id);
      if (placement != timetables.front().timetable->placements[id] ||
          professor != appointed(*timetables.front().timetable, id))
        cells[3] = "yes";
      cells.push_back(placement_text(placement) +
                      (professor ? ", " + semester.professors.at(*professor) : ""));
    }
    add_table_row(table, cells);
  }
  return table;
}

std::string placement_text(const Placement& placement) {
  const auto& [block, room] = placement;
  return format_block(block) + (block.empty() || room.empty() ? "" : ", ") + room;
}

void add_table_row(Table& table, const std::vector<std::string>& cells) {
  for (const auto& cell : cells) table.add(cell);
  table.end_row(static_cast<Row>(table.rows() + 1));
}

}  // namespace horario::detail

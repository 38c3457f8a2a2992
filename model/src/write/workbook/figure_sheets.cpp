#include "write/workbook/figure_sheets.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "base/describe.hpp"
#include "write/tables/figure_cells.hpp"
#include "write/tables/table_rows.hpp"
#include "write/weeks/audience.hpp"

namespace horario::detail {
namespace {

FigureCells room_use_cells(const RoomUse& use) {
  const auto percent = [](double share) { return fmt::format("{}%", whole_percent(share)); };
  return {fmt::format("{:.2f}", static_cast<double>(use.minutes) / 60), percent(use.share),
          use.seats_filled ? percent(*use.seats_filled) : no_figure};
}

Texts room_use_labels() { return {tr("hours in use"), tr("share of the teaching week"), tr("seats filled")}; }

FigureCells cells_in(const Language& language, const Texts& texts) {
  FigureCells cells;
  for (const Text& text : texts) cells.push_back(text.in(language));
  return cells;
}

bool has_rooms(std::span<const Compared> timetables) {
  return std::ranges::any_of(timetables,
                             [](const Compared& one) { return !one.quality.occupancy.rooms.empty(); });
}

Table totals_table(const Semester& semester, std::span<const Compared> timetables, const Language& language) {
  Table table;
  const auto add = [&](const Text& label, const auto& cell) {
    FigureCells cells{label.in(language)};
    for (const Compared& timetable : timetables) cells.push_back(cell(timetable));
    add_table_row(table, cells);
  };
  add(tr_for("heading", "figure"), [](const Compared& one) { return one.name; });
  for (const FigureCells& row : total_rows(timetables, language)) add_table_row(table, row);
  add(tr("Style"), [](const Compared& one) { return std::string(style_name(one.quality.style)); });
  add(tr("Cohort worst off"),
      [&](const Compared& one) { return worst_cohort(semester, one.quality).in(language); });
  add(tr("Professor worst off"),
      [&](const Compared& one) { return worst_professor(semester, one.quality).in(language); });
  if (!has_rooms(timetables)) return table;
  add(tr("Hours in the teaching week"), [](const Compared& one) {
    return fmt::format("{:.2f}", one.quality.occupancy.teaching_minutes / 60.0);
  });
  add(tr("Rooms in use"),
      [](const Compared& one) { return std::to_string(one.quality.occupancy.rooms_in_use); });
  const Texts labels = room_use_labels();
  for (std::size_t i = 0; i < labels.size(); ++i)
    add("  " + labels[i],
        [&](const Compared& one) { return room_use_cells(one.quality.occupancy.all_rooms)[i]; });
  return table;
}

/// A row for each of `audiences` in each timetable. `members` are their figures.
template <class Members>
Table members_table(const Text& title, const std::vector<Audience>& audiences,
                    std::span<const Compared> timetables, Members Quality::*members,
                    const Language& language) {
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
  add(title.in(language), tr_for("heading", "timetable").in(language), cells_in(language, week_labels()),
      with_hours(cells_in(language, {tr_for("heading", "violations"), tr_for("heading", "cost"),
                                     tr_for("heading", "strain")}),
                 tr_for("heading", "hours a week").in(language)));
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

/// A row for each room in each timetable that knows it.
Table rooms_table(std::span<const Compared> timetables, const Language& language) {
  const auto row = [&](FigureCells cells, const std::string& timetable, const FigureCells& use) {
    if (timetables.size() > 1) cells.insert(cells.begin() + 1, timetable);
    cells.insert(cells.end(), use.begin(), use.end());
    return cells;
  };
  std::map<std::string_view, std::size_t> places;
  std::multimap<std::size_t, FigureCells> rows;
  for (const Compared& timetable : timetables) {
    for (const RoomFigures& room : timetable.quality.occupancy.rooms) {
      const std::string capacity = room.capacity ? std::to_string(*room.capacity) : no_figure;
      rows.emplace(places.try_emplace(room.name, places.size()).first->second,
                   row({room.name, capacity}, timetable.name, room_use_cells(room)));
    }
  }
  Table table;
  add_table_row(table,
                row(cells_in(language, {tr_for("heading", "room"), tr_for("heading", "capacity")}),
                    tr_for("heading", "timetable").in(language), cells_in(language, room_use_labels())));
  for (const auto& [place, cells] : rows) add_table_row(table, cells);
  return table;
}

}  // namespace

void add_figure_sheets(WorkbookWriter& book, const Semester& semester, std::span<const Compared> all) {
  if (all.empty()) return;
  const Language& language = book.language();
  book.add_list(tr_for("sheet", "Figures in total"), totals_table(semester, all, language));
  if (!semester.cohorts.empty())
    book.add_list(tr_for("sheet", "Figures by cohort"),
                  members_table(tr_for("heading", "cohort"), cohort_audiences(semester, language), all,
                                &Quality::cohorts, language));
  if (!semester.professors.empty())
    book.add_list(tr_for("sheet", "Figures by professor"),
                  members_table(tr_for("heading", "professor"), professor_audiences(semester), all,
                                &Quality::professors, language));
  if (has_rooms(all)) book.add_list(tr_for("sheet", "Figures by room"), rooms_table(all, language));
}

}  // namespace horario::detail

// From a semester and its timetables to the page's data. Nothing here knows how it is drawn.
#include <algorithm>
#include <horario/model/quality.hpp>
#include <horario/model/read.hpp>
#include <map>
#include <set>
#include <stdexcept>

#include "base/describe.hpp"
#include "read/sheets/source.hpp"
#include "write/json/json_text.hpp"
#include "write/page/page.hpp"
#include "write/tables/timetable_table.hpp"

namespace horario::detail {
namespace {

using PageRooms = std::map<std::string, std::vector<Id>>;

/// The name of the folder or file that was read, without the path of the author's machine.
std::string page_title(const Semester& semester) {
  if (!semester.source) return {};
  const Source& source = *semester.source;
  const bool lone = source.folder.empty() && !source.files.empty();
  std::string name = lone ? source.files.front() : source.folder;
  name.erase(name.find_last_not_of("/.") + 1);
  name.erase(0, name.rfind('/') + 1);
  return lone ? name.substr(0, name.rfind('.')) : name;
}

/// The columns that the page does not already draw, such as the size and a user's notes.
std::vector<std::size_t> page_columns(const Table& table) {
  std::set<std::string_view> drawn{"course", "section", "professor", "days", "start", "end", "room"};
  std::vector<std::size_t> columns;
  for (std::size_t column = 0; column < table.width(0); ++column) {
    if (drawn.erase(table.at(0, column)) == 0) columns.push_back(column);
  }
  return columns;
}

std::string page_cell(const Table& table, std::size_t first_row, std::size_t rows, std::size_t column) {
  std::vector<std::string_view> seen;
  std::string text;
  for (std::size_t row = first_row; row < first_row + rows; ++row) {
    const std::string_view cell = table.at(row, column);
    if (cell.empty() || std::find(seen.begin(), seen.end(), cell) != seen.end()) continue;
    text.append(seen.empty() ? "" : "; ").append(cell);
    seen.push_back(cell);
  }
  return json_string(text);
}

/// The members `columns` and `sections`.
std::string page_sections(const Semester& semester, const Timetable& timetable) {
  const Table table = timetable_table(semester, timetable);
  const auto columns = page_columns(table);
  std::vector<std::string> sections;
  std::size_t row = 1;
  for (const Section& section : semester.sections) {
    const std::size_t rows = std::max<std::size_t>(1, timetable.placements[sections.size()].block.size());
    sections.push_back(fmt::format(
        R"({{"course":{},"name":{},"professors":{},"cells":{}}})", json_string(section.course),
        json_string(section.name),
        json_array(section.professors, [&](Id id) { return json_string(semester.professors[id]); }),
        json_array(columns, [&](std::size_t column) { return page_cell(table, row, rows, column); })));
    row += rows;
  }
  return fmt::format(R"("columns":{},"sections":{})",
                     json_array(columns, [&](std::size_t i) { return json_string(table.at(0, i)); }),
                     json_array(sections));
}

std::string page_cost(std::optional<double> cost) { return cost ? fmt::format("{:.2f}", *cost) : "null"; }

std::string page_week(const std::optional<WeekFigures>& week) {
  if (!week) return "null";
  return fmt::format(R"({{"idle":{:.1f},"days":{:.1f},"gap":{},"start":{},"end":{}}})", week->idle_hours,
                     week->days, week->longest_gap, week->earliest_start, week->latest_end);
}

std::string page_figures(const Figures& figures) {
  return fmt::format(R"({{"violations":{},"untakeable":{},"broken":{},"week":{},"cost":{}}})",
                     figures.violations, figures.untakeable, figures.broken, page_week(figures.week),
                     page_cost(figures.cost));
}

std::string page_cohort(const Cohort& cohort, const CohortFigures& figures) {
  std::vector<Id> open;
  for (const Ids& course : cohort.courses) open.insert(open.end(), course.begin(), course.end());
  std::set<std::vector<Id>> weeks;
  for (auto [section, week] : figures.weeks) {
    std::sort(week.begin(), week.end());
    if (!week.empty()) weeks.insert(week);
  }
  return fmt::format(R"({{"kind":"cohort","name":{},"sections":{},"figures":{},"weeks":{}}})",
                     json_string(cohort_label(cohort)), json_integers(open), page_figures(figures),
                     json_array(weeks, json_integers<std::vector<Id>>));
}

/// `rooms` are those of every timetable, so that all have the same views in the same order.
std::string page_views(const Semester& semester, const Timetable& timetable, const Quality& quality,
                       PageRooms rooms) {
  std::vector<std::vector<Id>> taught(semester.professors.size());
  for (Id id = 0; id < semester.sections.size(); ++id) {
    for (const Id professor : semester.sections[id].professors) taught[professor].push_back(id);
    if (const auto& room = timetable.placements[id].room; !room.empty()) rooms[room].push_back(id);
  }
  std::vector<std::string> views;
  views.reserve(semester.cohorts.size() + taught.size() + rooms.size());
  for (Id id = 0; id < semester.cohorts.size(); ++id)
    views.push_back(page_cohort(semester.cohorts[id], quality.cohorts[id]));
  for (Id id = 0; id < taught.size(); ++id) {
    views.push_back(fmt::format(R"({{"kind":"professor","name":{},"sections":{},"figures":{}}})",
                                json_string(semester.professors[id]), json_integers(taught[id]),
                                page_figures(quality.professors[id])));
  }
  for (const auto& [room, sections] : rooms) {
    views.push_back(fmt::format(R"({{"kind":"room","name":{},"sections":{}}})", json_string(room),
                                json_integers(sections)));
  }
  return json_array(views);
}

std::string page_placement(const Placement& placement) {
  return json_array(placement.block, [&](const Meeting& meeting) {
    return fmt::format("[{},{},{},{}]", meeting.days, meeting.start, meeting.end,
                       json_string(placement.room));
  });
}

std::string page_violation(const Violation& violation) {
  return fmt::format(R"({{"kind":{},"message":{},"sections":{}}})", json_string(violation.kind),
                     json_string(violation.message), json_integers(violation.sections));
}

/// A timetable that is only partly filled in must not look cheap for it.
void forget_costs(Quality& quality) {
  quality.cost.reset();
  for (Figures& figures : quality.cohorts) figures.cost.reset();
  for (Figures& figures : quality.professors) figures.cost.reset();
}

std::string page_timetable(const Semester& semester, const Page& page, const Timetable& timetable,
                           const PageRooms& rooms) {
  const bool audit = page.timetable == nullptr;
  const Report report = audit ? check(semester) : check(semester, timetable);
  Quality quality = audit ? measure(semester, report) : measure(semester, timetable, report);
  if (quality.unscheduled != 0) forget_costs(quality);
  const auto group = [](const GroupFigures& all) {
    return fmt::format(R"({{"broken":{},"week":{}}})", all.broken, page_week(all.week));
  };
  return fmt::format(
      R"({{"name":{},"note":{},"cost":{},"untakeable":{},"totals":{{"cohort":{},"professor":{}}},)"
      R"("violations":{},"meetings":{},"views":{}}})",
      json_string(page.name), json_string(page.note), page_cost(quality.cost), quality.untakeable,
      group(quality.all_cohorts), group(quality.all_professors),
      json_array(report.violations, page_violation), json_array(timetable.placements, page_placement),
      page_views(semester, timetable, quality, rooms));
}

}  // namespace

std::string page_data(const Semester& semester, std::span<const Page> pages) {
  if (pages.empty()) throw std::invalid_argument("a page needs at least one timetable");
  const Timetable pinned = pinned_timetable(semester);
  const auto timetable_of = [&](const Page& page) -> const Timetable& {
    return page.timetable != nullptr ? *page.timetable : pinned;
  };
  PageRooms rooms;
  for (const Page& page : pages) {
    for (const Placement& placement : timetable_of(page).placements) {
      if (!placement.room.empty()) rooms.try_emplace(placement.room);
    }
  }
  const std::string sections = page_sections(semester, timetable_of(pages.front()));
  return fmt::format(R"({{"title":{},{},"timetables":{}}})", json_string(page_title(semester)), sections,
                     json_array(pages, [&](const Page& page) {
                       return page_timetable(semester, page, timetable_of(page), rooms);
                     }));
}

}  // namespace horario::detail

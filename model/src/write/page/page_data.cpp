// From a semester and its timetables to the page's data. Nothing here knows how it is drawn.
#include <algorithm>
#include <horario/model/quality.hpp>
#include <horario/model/read.hpp>
#include <map>
#include <numeric>
#include <set>
#include <stdexcept>

#include "base/candidates.hpp"
#include "base/describe.hpp"
#include "base/parts.hpp"
#include "base/wording.hpp"
#include "read/semester/lock_column.hpp"
#include "read/sheets/source.hpp"
#include "write/page/page.hpp"
#include "write/page/page_members.hpp"
#include "write/tables/figure_cells.hpp"
#include "write/tables/timetable_table.hpp"

namespace horario::detail {
namespace {

using PageRooms = std::set<std::string>;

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
std::vector<std::size_t> page_columns(const Table& table, std::string_view locks) {
  std::set<std::string_view> drawn{"course", "section", "professor", "days", "start", "end", "room", locks};
  std::vector<std::size_t> columns;
  for (std::size_t column = 0; column < table.width(0); ++column) {
    if (drawn.erase(table.at(0, column)) == 0) columns.push_back(column);
  }
  return columns;
}

/// The different values that a column has in the rows of one section.
std::string page_cell(const Table& table, std::size_t first_row, std::size_t rows, std::size_t column) {
  std::vector<std::string_view> seen;
  std::string text;
  for (std::size_t row = first_row; row < first_row + rows; ++row) {
    const std::string_view cell = table.at(row, column);
    if (cell.empty() || std::find(seen.begin(), seen.end(), cell) != seen.end()) continue;
    text.append(seen.empty() ? "" : "; ").append(cell);
    seen.push_back(cell);
  }
  return text;
}

/// The members `columns` and `sections`.
void write_page_sections(JsonWriter& json, const Semester& semester, const Timetable& timetable) {
  const Table table = timetable_table(semester, timetable);
  const auto columns = page_columns(table, lock_heading(semester));
  json.key("columns").array(columns, [&](std::size_t column) { json.value(table.at(0, column)); });
  std::vector<std::size_t> first_rows{1};
  json.key("sections").array([&] {
    for (Id id = 0; id < semester.sections.size(); ++id) {
      const Section& section = semester.sections[id];
      const std::size_t rows = std::max<std::size_t>(1, stays_of(timetable, id).size());
      const Id holder = row_holder(semester, timetable, id);
      const std::size_t row = first_rows[holder];
      first_rows.push_back(first_rows.back() + (holder == id ? rows : 0));
      json.object([&] {
        json.member("course", section.course);
        json.member("name", section.name);
        if (first_part(semester, id) != id) json.member("later", true);
        json.key("professors").array(section.professors, [&](Id one) {
          json.value(semester.professors[one]);
        });
        json.key("cells").array(columns,
                                [&](std::size_t column) { json.value(page_cell(table, row, rows, column)); });
      });
    }
  });
}

void write_page_week(JsonWriter& json, const std::optional<WeekFigures>& week) {
  if (!week) return json.member("week", nullptr);
  json.key("week").object([&] {
    json.member("run", week->longest_run);
    json.key("lunchless").fixed(week->days_without_lunch, week->days_without_lunch == 0 ? 0 : 5);
    json.key("idle").fixed(week->idle_hours, 1);
    json.key("days").fixed(week->days, 1);
    json.member("gap", week->longest_gap);
    json.member("start", week->earliest_start);
    json.member("end", week->latest_end);
  });
}

void write_page_overlaps(JsonWriter& json, std::span<const Overlap> overlaps) {
  if (overlaps.empty()) return;
  json.key("overlaps").array(overlaps, [&](const Overlap& one) {
    json.values(std::array<std::int64_t, 4>{one.section, one.when.days, one.when.start, one.when.end});
  });
}

void write_room_use(JsonWriter& json, const RoomUse& use) {
  json.member("minutes", use.minutes);
  json.member("share", whole_percent(use.share));
  json.member("filled", use.seats_filled ? std::optional(whole_percent(*use.seats_filled)) : std::nullopt);
}

void write_page_rooms(JsonWriter& json, const PageRooms& rooms, const Occupancy& occupancy,
                      const PageViolations& violations) {
  std::map<std::string_view, const RoomFigures*> measured;
  for (const RoomFigures& room : occupancy.rooms) measured.emplace(room.name, &room);
  const RoomFigures unused{};
  for (const std::string& room : rooms) {
    const auto found = measured.find(room);
    const RoomFigures& figures = found != measured.end() ? *found->second : unused;
    json.object([&] {
      write_view(json, "room", Text(room), figures.sections, violations);
      json.member("capacity", figures.capacity);
      json.key("use").object([&] { write_room_use(json, figures); });
      write_page_overlaps(json, figures.overlaps);
    });
  }
}

void write_page_figures(JsonWriter& json, const Figures& figures) {
  write_page_overlaps(json, figures.overlaps);
  json.key("figures").object([&] {
    json.member("violations", figures.violations);
    json.member("untakeable", figures.untakeable);
    json.member("broken", figures.broken);
    if (figures.minutes != 0) json.member("minutes", figures.minutes);
    write_page_week(json, figures.week);
    json.key("cost").fixed(figures.cost, 2);
    json.key("strain").fixed(figures.strain, 2);
  });
}

void write_cohort_view(JsonWriter& json, const Semester& semester, const Cohort& cohort,
                       const CohortFigures& figures, const PageViolations& violations) {
  std::vector<Id> open;
  for (const Ids& course : cohort.courses) open.insert(open.end(), course.begin(), course.end());
  std::set<std::vector<Id>> weeks;
  for (auto [section, week] : figures.weeks) {
    std::sort(week.begin(), week.end());
    if (!week.empty()) weeks.insert(with_their_parts(semester, week));
  }
  write_view(json, "cohort", cohort_text(cohort), with_their_parts(semester, open), violations);
  write_page_figures(json, figures);
  if (!cohort.electives.empty()) json.member("apart", figures.electives_apart);
  json.key("weeks").array(weeks, [&](const std::vector<Id>& week) { json.values(week); });
}

/// Each student or group, with a week for each of its enrolments.
void write_student_views(JsonWriter& json, const Semester& semester, const Timetable& timetable,
                         const StudentFigures& figures, const PageViolations& violations) {
  std::vector<std::vector<std::size_t>> enrolled(semester.students.size());
  for (std::size_t i = 0; i < timetable.enrolments.size(); ++i)
    enrolled[timetable.enrolments[i].student].push_back(i);
  std::map<std::string_view, int> namesakes;
  for (Id id = 0; id < enrolled.size(); ++id) {
    const auto week_of = [&](std::size_t i) {
      return with_their_parts(semester, timetable.enrolments[i].sections);
    };
    std::set<Id> all;
    std::int64_t in_conflict = 0;
    for (const std::size_t i : enrolled[id]) {
      for (const Id section : week_of(i)) all.insert(section);
      if (figures.conflicts_each[i] != 0) in_conflict += timetable.enrolments[i].count;
    }
    const std::string& name = semester.students[id].name;
    const int number = ++namesakes[name];
    json.object([&] {
      write_view(json, "student", number == 1 ? Text(name) : combine("{} ({})", name, number),
                 std::vector(all.begin(), all.end()), violations);
      json.member("count", semester.students[id].count);
      json.member("conflicted", in_conflict);
      json.key("batches").array(enrolled[id], [&](std::size_t i) {
        json.values(std::array{timetable.enrolments[i].count, figures.conflicts_each[i]});
      });
      if (enrolled[id].size() > 1)
        json.key("weeks").array(enrolled[id], [&](std::size_t i) { json.values(week_of(i)); });
    });
  }
}

/// `rooms` are those of every timetable, so that all have the same views in the same order.
void write_views(JsonWriter& json, const Semester& semester, const Timetable& timetable,
                 const Quality& quality, const PageRooms& rooms, const PageViolations& violations) {
  std::vector<std::vector<Id>> taught(semester.professors.size());
  for (Id id = 0; id < semester.sections.size(); ++id) {
    for (const Id professor : semester.sections[id].professors) taught[professor].push_back(id);
    if (const auto professor = appointed(timetable, id)) taught.at(*professor).push_back(id);
  }
  json.key("views").array([&] {
    for (Id id = 0; id < semester.cohorts.size(); ++id)
      json.object(
          [&] { write_cohort_view(json, semester, semester.cohorts[id], quality.cohorts[id], violations); });
    for (Id id = 0; id < taught.size(); ++id) {
      json.object([&] {
        write_view(json, "professor", Text(semester.professors[id]), taught[id], violations);
        write_page_figures(json, quality.professors[id]);
      });
    }
    write_page_rooms(json, rooms, quality.occupancy, violations);
    write_student_views(json, semester, timetable, quality.students, violations);
  });
}

/// A timetable that is only partly filled in must not look cheap for it.
void forget_costs(Quality& quality) {
  quality.cost = quality.strain = std::nullopt;
  quality.all_cohorts.worst_off = quality.all_professors.worst_off = std::nullopt;
  for (Figures& figures : quality.cohorts) figures.cost = figures.strain = std::nullopt;
  for (Figures& figures : quality.professors) figures.cost = figures.strain = std::nullopt;
}

void write_page_spread(JsonWriter& json, const SpreadFigures& spread) {
  const auto total = static_cast<double>(std::reduce(spread.minutes_on.begin(), spread.minutes_on.end()));
  json.key("spread").object([&] {
    json.key("minutes").values(spread.minutes_on);
    json.key("shares").array(spread.minutes_on, [&](std::int64_t minutes) {
      total > 0 ? json.value(whole_percent(static_cast<double>(minutes) / total)) : json.value(nullptr);
    });
    json.member("most", spread.most_at_once);
  });
}

/// Of all cohorts or all professors, whose views start at `first_view`.
void write_page_group(JsonWriter& json, const GroupFigures& all, const auto& members,
                      std::size_t first_view) {
  json.object([&] {
    json.member("broken", all.broken);
    json.member("hungry", std::ranges::count_if(members, [](const Figures& one) {
                  return one.week && one.week->days_without_lunch > 0;
                }));
    write_page_week(json, all.week);
    json.member("worst", all.worst_off ? std::optional(first_view + *all.worst_off) : std::nullopt);
  });
}

void write_page_timetable(JsonWriter& json, const Semester& semester, const Page& page,
                          const Timetable& timetable, const Report& report, const Quality& quality,
                          const PageRooms& rooms) {
  json.member("name", page.name);
  json.member("note", page.note);
  json.key("cost").fixed(quality.cost, 2);
  json.key("strain").fixed(quality.strain, 2);
  write_page_spread(json, quality.spread);
  json.key("occupancy").object([&] {
    json.member("week", quality.occupancy.teaching_minutes);
    json.member("used", quality.occupancy.rooms_in_use);
    write_room_use(json, quality.occupancy.all_rooms);
  });
  json.member("untakeable", quality.untakeable);
  if (!semester.students.empty())
    json.key("students").values(std::array{quality.students.count, quality.students.with_conflict});
  json.key("appointed").object([&] {
    for (const auto [id, professor] : timetable.appointments)
      json.member(std::to_string(id), semester.professors.at(professor));
  });
  json.key("totals").object([&] {
    write_page_group(json.key("cohort"), quality.all_cohorts, quality.cohorts, 0);
    write_page_group(json.key("professor"), quality.all_professors, quality.professors,
                     semester.cohorts.size());
  });
  const PageViolations violations(report.violations, semester.sections.size());
  violations.write(json);
  json.key("meetings").array([&] {
    for (Id id = 0; id < timetable.placements.size(); ++id) {
      json.array(stays_of(timetable, id), [&](const Stay& stay) {
        write_meeting(json, stay.meeting.days, stay.meeting.start, stay.meeting.end, stay.room);
      });
    }
  });
  write_views(json, semester, timetable, quality, rooms, violations);
}

}  // namespace

std::string page_data(const Semester& semester, std::span<const Page> pages, const Language& language) {
  if (pages.empty()) throw std::invalid_argument("a page needs at least one timetable");
  const Timetable pinned =
      std::ranges::count(pages, nullptr, &Page::timetable) != 0 ? pinned_timetable(semester) : Timetable{};
  const auto timetable_of = [&](const Page& page) -> const Timetable& {
    return page.timetable != nullptr ? *page.timetable : pinned;
  };
  std::vector<Report> reports;
  std::vector<Compared> measured;
  for (const Page& page : pages) {
    const bool audit = page.timetable == nullptr;
    const Report& report = reports.emplace_back(audit ? check(semester) : check(semester, *page.timetable));
    measured.push_back(
        {page.name, audit ? measure(semester, report) : measure(semester, *page.timetable, report)});
  }
  PageRooms rooms;
  for (const Compared& one : measured)
    for (const RoomFigures& room : one.quality.occupancy.rooms) rooms.insert(room.name);
  const auto places = ranks(measured);
  JsonWriter json(JsonWriter::Layout::compact, language);
  json.object([&] {
    json.member("title", page_title(semester));
    json.member("style", style_name(measured.front().quality.style));
    write_page_sections(json, semester, timetable_of(pages.front()));
    json.key("timetables").array([&] {
      for (std::size_t i = 0; i < pages.size(); ++i) {
        Quality& quality = measured[i].quality;
        if (quality.unscheduled != 0) forget_costs(quality);
        json.object([&] {
          json.member("rank", places[i]);
          write_page_timetable(json, semester, pages[i], timetable_of(pages[i]), reports[i], quality, rooms);
        });
      }
    });
  });
  return std::move(json).text();
}

}  // namespace horario::detail

// Semesters to start from: a small example, or last term with its times cleared.
#include <fmt/core.h>

#include <algorithm>
#include <bit>
#include <filesystem>
#include <map>
#include <set>

#include "base/describe.hpp"
#include "base/strings.hpp"
#include "read/decode/csv.hpp"
#include "write/files/staged_file.hpp"
#include "write/tables/timetable_table.hpp"
#include "write/workbook/spreadsheets.hpp"
#include "write/workbook/workbook_writer.hpp"

namespace horario {
namespace {

using detail::add_table_row;
using StarterTables = std::vector<std::pair<std::string, detail::Table>>;
using BlocksByStructure = std::map<std::string, std::set<Block>>;

constexpr std::string_view starter_guide = R"(How to use this semester
1. Edit the sections table: one row for each group of each course.
2. Run: horario solve THIS -o timetable.html -o timetable.xlsx   (THIS is the name of this folder or workbook)
3. Open timetable.html. If there is no timetable, horario says which rows to change.
The sections table. Only course is required, and columns of your own are carried to the timetable.
- professor: no one is given two classes at once. Separate several with ; and write TBA for nobody yet.
- program, term: these students get a week without clashes, with one section of each of their courses.
- structure: meetings a week x minutes, like 3x50. With a blocks table, one of the structures listed there.
- days, start, end: fill them in, like Mon Wed, 09:00, 10:15, only to fix a section at that time.
- weeks: like 1-8 for half a term. Blank is all of it.
Other tables, all optional
- unavailable (professor, days, from, to, cost): a blank cost forbids the time; a number only discourages it.
- windows (terms, days, from, to): the hours in which the sections of those terms must lie.
- blocks (block, structure, days, start, end): the times on offer. Rows with the same block are one pattern.
- cohorts (program, term, course): adds a course to further students.
- rooms (room, capacity, features): list them to give each section one that holds its size. Empty gives none.
- rules (rule, courses, professor, program, ...): your own, such as apart, before, same days or lunch break.
- A rule for all: at most N days, with * under professor and 4 under amount. With a cost it may be broken.
The settings table
- style: balanced avoids long runs, missed lunches and crowded days. compact only saves gaps and days.
- lunch from, lunch to: the hours within which everyone should get a break. Write them like 14:00 or 2 pm.
- For fewer days on campus, at the price of heavier ones, raise cost per day on campus.
)";

constexpr std::string_view next_term_guide = R"(From last term
- Each structure offers the times that sections of its shape had. Add rows to blocks to offer more.
- A pattern that was in a clash is also offered at last term's other starting times, and on the hour.
- The column named previously holds each section's old time and room, and binds nothing.
- Sections that had neither a time nor a structure are in the table named arranged, which is not read.
)";

detail::Table table_of_rows(const std::vector<std::vector<std::string>>& rows) {
  detail::Table table;
  for (const auto& row : rows) add_table_row(table, row);
  return table;
}

StarterTables example_tables() {
  return {
      {"sections",
       table_of_rows({
           {"course", "section", "professor", "program", "term", "structure", "days", "start", "end",
            "notes"},
           {"Calculus", "1", "Ana Ruiz", "Mechanical; Civil", "1", "3x50", "", "", "",
            "Three meetings of 50 minutes, for two programs"},
           {"Calculus", "2", "Luis Vega", "Mechanical; Civil", "1", "3x50", "", "", "",
            "Students take one of the two sections"},
           {"Physics", "1", "Luis Vega", "Mechanical", "1", "2x75; 3x50", "", "", "", "Either shape will do"},
           {"Drawing", "1", "Ana Ruiz; Inés Mora", "Civil", "1", "1x150", "", "", "", "Taught together"},
           {"Ethics", "1", "TBA", "Mechanical; Civil", "1", "2x75", "", "", "", "No professor yet"},
           {"Seminar", "1", "Inés Mora", "Civil", "5", "", "Wed", "16:00", "18:00", "Fixed at this time"},
           {"Dynamics", "1", "Luis Vega", "Mechanical", "5", "2x75", "", "", "",
            "Term 5 meets later: see windows"},
       })},
      {"windows", table_of_rows({{"terms", "days", "from", "to"},
                                 {"1-4", "Mon Tue Wed Thu Fri", "08:00", "15:00"},
                                 {"5-9", "Mon Tue Wed Thu Fri", "13:00", "20:00"}})},
      {"unavailable", table_of_rows({{"professor", "days", "from", "to", "cost"},
                                     {"Ana Ruiz", "Fri", "12:00", "20:00", ""},
                                     {"Luis Vega", "Mon Tue Wed Thu Fri", "07:00", "09:00", "30"}})}};
}

/// Tables that change nothing until they are edited.
void add_tables_to_edit(StarterTables& tables) {
  const StrainWeights strain;
  tables.emplace_back("rooms", table_of_rows({{"room", "capacity", "features"}}));
  tables.emplace_back(
      "rules",
      table_of_rows({{"rule", "courses", "professor", "program", "term", "amount", "from", "to", "cost"}}));
  tables.emplace_back(
      "settings", table_of_rows({{"setting", "value"},
                                 {"style", "balanced"},
                                 {"lunch from", detail::format_time(static_cast<Minute>(strain.lunch_from))},
                                 {"lunch to", detail::format_time(static_cast<Minute>(strain.lunch_to))},
                                 {"cost per day on campus", fmt::format("{:g}", Weights{}.day)}}));
}

std::string starter_workbook(const StarterTables& tables, const std::string& guide) {
  detail::WorkbookWriter book;
  for (const auto& [name, table] : tables) book.add_list(name, table);
  detail::Table lines;
  for (const auto line : detail::split_list(guide, "\n")) add_table_row(lines, {std::string(line)});
  book.add_list("Read me", lines);
  return book.finish();
}

void write_new_file(const std::string& path, std::string_view content) {
  detail::StagedFile file(path);
  file.write(content);
  file.commit();
}

void write_tables(const std::string& path, const StarterTables& tables, const std::string& guide) {
  namespace fs = std::filesystem;
  const auto refuse = [&](std::string reason, std::string fix) {
    throw InputError({{path, 0, "", "", std::move(reason), std::move(fix)}});
  };
  const auto extension = detail::lower_case(fs::path(path).extension().native());
  const bool workbook = extension == ".xlsx";
  if (extension == ".csv" || extension == ".xls" || extension == ".ods")
    refuse("is named like a file that init cannot write", "Name a folder, or end the name with .xlsx");
  try {
    if (fs::exists(fs::symlink_status(path)) && (workbook || !fs::is_directory(path) || !fs::is_empty(path)))
      refuse("already exists, and init never overwrites", "Choose another name");
    if (workbook) {
      write_new_file(path, starter_workbook(tables, guide));
      return;
    }
    fs::create_directories(path);
    for (const auto& [name, table] : tables)
      write_new_file(fmt::format("{}/{}.csv", path, name), detail::excel_utf8_mark + detail::join_csv(table));
    write_new_file(path + "/README.txt", guide);
  } catch (const std::system_error& error) {
    refuse(fmt::format("could not be written ({})", error.code().message()),
           "Check the name, the free space and the permissions");
  }
}

/// "3x50", or "2x50+1x110" for meetings of unequal length.
std::string shape_of(const Block& block) {
  std::map<int, int> meetings_by_length;
  for (const Meeting& meeting : block)
    meetings_by_length[meeting.end - meeting.start] += std::popcount(meeting.days);
  std::string shape;
  for (const auto& [length, count] : meetings_by_length)
    shape += fmt::format("{}{}x{}", shape.empty() ? "" : "+", count, length);
  return shape;
}

/// The section's structure cell. Adds the blocks that it stands for to `blocks`.
std::string derive_structure(const Semester& semester, const Section& section, BlocksByStructure& blocks) {
  if (!section.pin.empty()) {
    blocks[shape_of(section.pin)].insert(section.pin);
    return shape_of(section.pin);
  }
  std::string names;
  for (const Id id : section.structures) {
    const Structure& structure = semester.structures[id];
    for (const Id block : structure.blocks) blocks[structure.name].insert(semester.blocks[block]);
    names += (names.empty() ? "" : "; ") + structure.name;
  }
  return names;
}

/// The times of last term may leave no way out of its own clashes. So the pattern of a section that was in
/// one is also offered at every other starting time of that term, and on each hour of the working day.
void widen_for_clashes(const Semester& semester, BlocksByStructure& blocks) {
  std::set<Minute> starts;
  for (int hour = 8; hour <= 17; ++hour) starts.insert(static_cast<Minute>(hour * 60));
  int latest = 20 * 60;
  for (const Section& section : semester.sections) {
    for (const Meeting& meeting : section.pin) {
      starts.insert(meeting.start);
      latest = std::max<int>(latest, meeting.end);
    }
  }
  std::set<Block> clashing;
  for (const auto& violation : check(semester).violations) {
    for (const Id id : violation.sections) clashing.insert(semester.sections[id].pin);
  }
  clashing.erase(Block{});
  for (const Block& pin : clashing) {
    for (const Minute start : starts) {
      Block moved = pin;
      bool fits = true;
      for (Meeting& meeting : moved) {
        meeting.start = static_cast<Minute>(meeting.start + start - pin.front().start);
        meeting.end = static_cast<Minute>(meeting.end + start - pin.front().start);
        fits = fits && meeting.start >= *starts.begin() && meeting.end <= latest;
      }
      if (fits) blocks[shape_of(pin)].insert(moved);
    }
  }
}

detail::Table blocks_table(const BlocksByStructure& structures) {
  auto table = table_of_rows({{"block", "structure", "days", "start", "end"}});
  int id = 0;
  for (const auto& [structure, blocks] : structures) {
    for (const Block& block : blocks) {
      ++id;
      for (const auto& [days, start, end] : block) {
        add_table_row(table, {std::to_string(id), structure, detail::format_days(days),
                              detail::format_time(start), detail::format_time(end)});
      }
    }
  }
  return table;
}

/// A row of last term's timetable, with a new structure and without its time and room.
std::vector<std::string> cleared_row(const detail::Table& old, std::size_t row, const std::string& structure,
                                     const std::string& previously) {
  static const std::set<std::string_view> replaced{"structure", "days", "start", "end", "room", "previously"};
  std::vector<std::string> cells;
  for (std::size_t column = 0; column < old.width(0); ++column) {
    if (!replaced.contains(old.at(0, column))) cells.emplace_back(old.at(row, column));
  }
  cells.push_back(structure);
  for (const char* heading : {"days", "start", "end"}) cells.emplace_back(row == 0 ? heading : "");
  cells.push_back(previously);
  return cells;
}

}  // namespace

void write_starter(const std::string& path) {
  StarterTables tables = example_tables();
  add_tables_to_edit(tables);
  write_tables(path, tables, std::string(starter_guide));
}

std::vector<Id> write_starter(const std::string& path, const Semester& last_term) {
  const Timetable timetable = pinned_timetable(last_term);
  const auto old = detail::timetable_table(last_term, timetable);
  auto sections = table_of_rows({cleared_row(old, 0, "structure", "previously")});
  auto arranged = sections;
  BlocksByStructure blocks;
  std::vector<Id> set_aside;
  std::size_t row = 1;
  for (Id id = 0; id < last_term.sections.size(); ++id) {
    const Placement& placement = timetable.placements[id];
    const auto structure = derive_structure(last_term, last_term.sections[id], blocks);
    if (structure.empty()) set_aside.push_back(id);
    add_table_row(structure.empty() ? arranged : sections,
                  cleared_row(old, row, structure, detail::placement_text(placement)));
    row += std::max<std::size_t>(1, placement.block.size());
  }
  if (blocks.empty()) {
    throw InputError({{"", 0, "", "", "no section of last term has a time",
                       "Give --from a timetable with days, start and end"}});
  }
  widen_for_clashes(last_term, blocks);
  StarterTables tables{{"sections", sections}, {"blocks", blocks_table(blocks)}};
  add_tables_to_edit(tables);
  if (!set_aside.empty()) tables.emplace_back("arranged", arranged);
  write_tables(path, tables, std::string(starter_guide).append(next_term_guide));
  return set_aside;
}

}  // namespace horario

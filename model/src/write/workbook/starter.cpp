// Semesters to start from: a small example, or last term with its times cleared.
#include <fmt/core.h>

#include <filesystem>
#include <horario/model/publish.hpp>

#include "base/describe.hpp"
#include "base/strings.hpp"
#include "write/files/staged_file.hpp"
#include "write/tables/table_rows.hpp"
#include "write/workbook/next_term.hpp"
#include "write/workbook/workbook_writer.hpp"

namespace horario {
namespace {

using detail::add_table_row;
using StarterTables = std::vector<std::pair<std::string, detail::Table>>;

constexpr std::string_view starter_guide = R"(How to use this semester
1. Edit the sections table: one row for each group of each course.
2. Run: horario solve THIS -o timetable.html -o timetable.xlsx   (THIS is the name of this folder or workbook)
3. Open timetable.html. If there is no timetable, horario says which rows to change.
The sections table. Only course is required, and columns of your own are carried to the timetable.
- professor: no one is given two classes at once. Separate several with ; and write TBA for nobody yet.
- program, term: these students get a week without clashes, with one section of each of their courses.
- structure: meetings a week x minutes, like 3x50. With a blocks table, one of the structures listed there.
- days, start, end: fill them in, like Mon Wed, 09:00, 10:15, only to fix a section at that time.
- weeks: like 1-8 for half a term, or odd or even. Blank is all of it.
- goes with: the lecture of a lab, like Optics-1. candidates: professors to choose one from.
Other tables, all optional
- unavailable (professor, days, from, to, cost): a blank cost forbids the time; a number only discourages it.
- windows (terms, days, from, to): the hours in which the sections of those terms must lie.
- blocks (block, structure, days, start, end): the times on offer. Rows with the same block are one pattern.
- cohorts (program, term, course): adds a course to further students. With group and take they take only some.
- students (student, course, count): who asks for what. They are given sections, with as few clashes as can be.
- travel (building, other building, minutes) and holidays (date, until).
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
- A pattern that was in a clash is also offered at last term's common starting times, on the hour, and on other days.
- Sections with the same meets with label were one class, and stay together.
- A section has several rows if its meetings differ in professor, weeks or dates. Correct the dates for the new term.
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
      write_new_file(fmt::format("{}/{}.csv", path, name), detail::csv_file(table));
    write_new_file(path + "/README.txt", guide);
  } catch (const std::system_error& error) {
    refuse(fmt::format("could not be written ({})", error.code().message()),
           "Check the name, the free space and the permissions");
  }
}

}  // namespace

void write_starter(const std::string& path, [[maybe_unused]] const Language& language) {
  StarterTables tables = example_tables();
  add_tables_to_edit(tables);
  write_tables(path, tables, std::string(starter_guide));
}

std::vector<Id> write_starter(const std::string& path, const Semester& last_term,
                              [[maybe_unused]] const Language& language) {
  const auto [sections, blocks, arranged, set_aside] = detail::next_term(last_term);
  StarterTables tables{{"sections", sections}, {"blocks", blocks}};
  add_tables_to_edit(tables);
  if (!set_aside.empty()) tables.emplace_back("arranged", arranged);
  write_tables(path, tables, std::string(starter_guide).append(next_term_guide));
  return set_aside;
}

}  // namespace horario

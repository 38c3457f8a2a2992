// Semesters to start from: a small example, or last term with its times cleared.
#include <fmt/core.h>

#include <filesystem>
#include <horario/model/publish.hpp>

#include "base/describe.hpp"
#include "base/strings.hpp"
#include "read/sheets/source.hpp"
#include "write/fet/locked_file.hpp"
#include "write/files/output_files.hpp"
#include "write/files/temporary_file.hpp"
#include "write/reports/wrapped.hpp"
#include "write/tables/table_rows.hpp"
#include "write/workbook/next_term.hpp"
#include "write/workbook/starter_guide.hpp"
#include "write/workbook/workbook_writer.hpp"

namespace horario {
namespace {

using detail::add_table_row;
using detail::tr;
using detail::tr_for;
using StarterTables = std::vector<std::pair<std::string, detail::Table>>;

detail::Table table_of_rows(const std::vector<std::vector<std::string>>& rows) {
  detail::Table table;
  for (const auto& row : rows) add_table_row(table, row);
  return table;
}

detail::Table example_sections(const Language& language) {
  const auto say = [&](const Text& text) { return text.in(language); };
  const std::string calculus = say(tr_for("example", "Calculus"));
  // Translators: This and "Civil" are programs of engineering.
  const std::string mechanical = say(tr_for("example", "Mechanical"));
  const std::string civil = say(tr_for("example", "Civil"));
  const std::string both = mechanical + "; " + civil;
  return table_of_rows({
      {"course", "section", "professor", "program", "term", "structure", "days", "start", "end", "notes"},
      {calculus, "1", "Ana Ruiz", both, "1", "3x50", "", "", "",
       say(tr("Three meetings of 50 minutes, for two programs"))},
      {calculus, "2", "Luis Vega", both, "1", "3x50", "", "", "",
       say(tr("Students take one of the two sections"))},
      {say(tr_for("example", "Physics")), "1", "Luis Vega", mechanical, "1", "2x75; 3x50", "", "", "",
       say(tr("Either shape will do"))},
      {say(tr_for("example", "Drawing")), "1", "Ana Ruiz; Inés Mora", civil, "1", "1x150", "", "", "",
       say(tr("Taught together"))},
      {say(tr_for("example", "Ethics")), "1", "TBA", both, "1", "2x75", "", "", "",
       say(tr("No professor yet"))},
      {say(tr_for("example", "Seminar")), "1", "Inés Mora", civil, "5", "", "Wed", "16:00", "18:00",
       say(tr("Fixed at this time"))},
      {say(tr_for("example", "Dynamics")), "1", "Luis Vega", mechanical, "5", "2x75", "", "", "",
       say(tr("Term 5 meets later: see windows"))},
  });
}

StarterTables example_tables(const Language& language) {
  return {{"sections", example_sections(language)},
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

/// A line that a translation makes too long goes on, indented, in the next.
std::vector<std::string> guide_lines(const detail::Texts& guide, const Language& language) {
  constexpr std::size_t widest_line = 120;
  std::vector<std::string> lines;
  for (const Text& line : guide) {
    const std::size_t first = lines.size();
    detail::append_wrapped(lines, line.in(language), widest_line);
    for (std::size_t i = first + 1; i < lines.size(); ++i) lines[i].insert(0, "  ");
  }
  return lines;
}

std::string starter_workbook(const StarterTables& tables, const detail::Texts& guide,
                             const Language& language) {
  detail::WorkbookWriter book(language);
  for (const auto& [name, table] : tables) book.add_list(Text(name), table);
  detail::Table lines;
  for (const std::string& line : guide_lines(guide, language)) add_table_row(lines, {line});
  book.add_list(tr_for("sheet", "Read me"), lines);
  return book.finish();
}

detail::NewFile file_that_replaces_none(std::string path, std::string content) {
  return {.path = std::move(path), .content = std::move(content), .replaces = detail::FileVersion()};
}

std::string extension_of(const std::string& path) {
  return detail::lower_case(std::filesystem::path(path).extension().native());
}

/// A folder's tables are CSV, which does not change with the locale.
Language language_of_tables(const std::string& path, const Language& language) {
  return extension_of(path) == ".xlsx" ? language : language.for_scripts();
}

void write_tables(const std::string& path, const StarterTables& tables, const detail::Texts& guide,
                  const Language& language) {
  namespace fs = std::filesystem;
  const std::string extension = extension_of(path);
  const bool workbook = extension == ".xlsx";
  if (extension == ".csv" || extension == ".xls" || extension == ".ods")
    detail::refuse(path, tr("is named like a file that init cannot write"),
                   tr("Name a folder, or end the name with .xlsx"));
  try {
    // What a killed run left must not make the folder seem taken.
    detail::clear_leftovers(path);
    if (fs::exists(fs::symlink_status(path)) && (workbook || !fs::is_directory(path) || !fs::is_empty(path)))
      detail::refuse(path, tr("already exists, and init never overwrites"), tr("Choose another name"));
    if (workbook) {
      detail::write_files({file_that_replaces_none(path, starter_workbook(tables, guide, language))});
      return;
    }
    fs::create_directories(path);
    std::vector<detail::NewFile> files;
    for (const auto& [name, table] : tables)
      files.push_back(file_that_replaces_none(fmt::format("{}/{}.csv", path, name), detail::csv_file(table)));
    std::string text;
    for (const std::string& line : guide_lines(guide, language)) text += line + '\n';
    files.push_back(file_that_replaces_none(path + "/README.txt", text));
    detail::write_files(files);
  } catch (const std::system_error& error) {
    detail::refuse_unwritten(path, error.code());
  }
}

}  // namespace

void write_starter(const std::string& path) { write_starter(path, Language()); }

void write_starter(const std::string& path, const Language& language) {
  StarterTables tables = example_tables(language_of_tables(path, language));
  add_tables_to_edit(tables);
  write_tables(path, tables, detail::starter_guide(), language);
}

std::vector<Id> write_starter(const std::string& path, const Semester& last_term, const Language& language) {
  if (detail::is_from_fet(last_term)) {
    const auto& tables = last_term.source->fet->tables;
    write_tables(path, {tables.begin(), tables.end()}, detail::fet_guide(), language);
    return {};
  }
  const auto [sections, blocks, arranged, set_aside] =
      detail::next_term(last_term, language_of_tables(path, language));
  StarterTables tables{{"sections", sections}, {"blocks", blocks}};
  add_tables_to_edit(tables);
  if (!set_aside.empty()) tables.emplace_back("arranged", arranged);
  detail::Texts guide = detail::starter_guide();
  for (const Text& line : detail::next_term_guide()) guide.push_back(line);
  write_tables(path, tables, guide, language);
  return set_aside;
}

}  // namespace horario

#include "read/files/folder.hpp"

#include <algorithm>
#include <array>
#include <filesystem>

#include "base/strings.hpp"
#include "read/cells/schema.hpp"

namespace horario::detail {
namespace {

constexpr std::array<std::string_view, 8> table_extensions{".csv", ".tsv", ".xlsx", ".xlsm",
                                                           "",     ".txt", ".xls",  ".ods"};
constexpr std::ptrdiff_t extensions_read = 4;

using TablePaths = std::map<std::string_view, std::string>;

/// Whether a program keeps this file beside one of the user's: the lock of Excel (~$), of LibreOffice (.~) or
/// of Emacs (.#), or the attributes that a Mac puts on other systems' disks (._).
bool is_companion_file(std::string_view name) {
  constexpr std::array<std::string_view, 4> prefixes{"~$", ".~", ".#", "._"};
  return std::ranges::any_of(prefixes, [&](std::string_view prefix) { return name.starts_with(prefix); });
}

/// Sorted, so that messages do not depend on the file system.
std::vector<std::filesystem::path> files_in(const std::string& folder, Problems& problems) {
  std::vector<std::filesystem::path> files;
  std::error_code error;
  for (std::filesystem::directory_iterator entry(folder, error), end; !error && entry != end;
       entry.increment(error)) {
    if (std::error_code ignored; !entry->is_directory(ignored)) files.push_back(entry->path());
  }
  if (error)
    problems.refuse(folder, tr("cannot be read ({})", system_reason(error)), tr("Check its permissions"));
  std::sort(files.begin(), files.end());
  return files;
}

/// The table that `file` is read as. Empty if none.
std::string_view table_in(const std::filesystem::path& file) {
  const auto last = table_extensions.begin() + extensions_read;
  if (std::find(table_extensions.begin(), last, lower_case(file.extension().native())) == last) return {};
  return table_named(file.stem().native());
}

std::string_view table_meant_by(const std::string& file_name) {
  const auto name = lower_case(file_name);
  const auto extension = std::string_view(name).substr(std::min(name.rfind('.'), name.size()));
  if (std::find(table_extensions.begin(), table_extensions.end(), extension) == table_extensions.end())
    return {};
  return table_resembling(std::string_view(name).substr(0, name.find('.')));
}

bool is_csv_name(std::string_view path) { return lower_case(path).ends_with(".csv"); }

/// A CSV file beside its workbook is usual, so that pair is only warned of.
void add_table_path(TablePaths& tables, std::string_view table, std::string file, Problems& problems) {
  const auto [entry, added] = tables.emplace(table, file);
  if (added) return;
  std::string& kept = entry->second;
  if (is_csv_name(kept) == is_csv_name(file) && !is_added_table(table)) {
    problems.refuse(file, tr("is a second {} table, after {}", table, kept), tr("Keep only one"));
    return;
  }
  if (is_csv_name(file) && !is_csv_name(kept)) std::swap(kept, file);
  problems.warnings.push_back(
      problem_of(file, tr("has no effect, since {} is read", kept), tr("Keep only one")));
}

TablePaths find_tables(const std::string& folder, Problems& problems) {
  TablePaths tables;
  TablePaths misnamed;
  for (const auto& file : files_in(folder, problems)) {
    if (is_companion_file(file.filename().native())) continue;
    if (const auto table = table_in(file); !table.empty()) {
      add_table_path(tables, table, file, problems);
    } else if (const auto meant = table_meant_by(file.filename()); !meant.empty()) {
      misnamed.emplace(meant, file);
    }
  }
  for (const auto& [table, file] : misnamed) {
    if (tables.contains(table)) continue;
    (is_added_table(table) ? problems.warnings : problems.errors)
        .push_back(problem_of(file, tr("is named like the {} table, but would not be read", table),
                              tr("Save it as {0}.csv or {0}.xlsx, or move it out of the folder", table)));
  }
  if (!tables.contains("sections") && !misnamed.contains("sections")) {
    problems.refuse(folder, tr("has no sections.csv"), tr("Add one, or name the sections file itself"));
  }
  return tables;
}

}  // namespace

std::string_view table_named_like(const std::string& file_name) {
  const std::string_view table = table_meant_by(file_name);
  return is_added_table(table) ? std::string_view() : table;
}

LoadedTables load_folder(const std::string& folder, Problems& problems) {
  LoadedTables tables;
  for (const auto& [name, path] : find_tables(folder, problems)) {
    Problems own;
    tables[name] = {Text(path), load_table(path, is_added_table(name) ? own : problems, name)};
    problems.take_leniently(std::move(own), name);
  }
  return tables;
}

}  // namespace horario::detail

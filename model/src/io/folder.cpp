#include "io/folder.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <filesystem>

#include "io/strings.hpp"

namespace horario::detail {
namespace {

constexpr std::array<std::string_view, 8> table_names{"sections",    "blocks",   "windows", "cohorts",
                                                      "unavailable", "settings", "rooms",   "rules"};
constexpr std::array<std::string_view, 7> table_extensions{"",     ".csv",  ".tsv", ".txt",
                                                           ".xls", ".xlsx", ".ods"};

/// Sorted, so that messages do not depend on the file system.
std::vector<std::filesystem::path> files_in(const std::string& folder, Problems& problems) {
  std::vector<std::filesystem::path> files;
  std::error_code error;
  for (std::filesystem::directory_iterator entry(folder, error), end; !error && entry != end;
       entry.increment(error)) {
    if (std::error_code ignored; !entry->is_directory(ignored)) files.push_back(entry->path());
  }
  if (error)
    problems.refuse(folder, fmt::format("cannot be read ({})", error.message()), "Check its permissions");
  std::sort(files.begin(), files.end());
  return files;
}

}  // namespace

std::string_view table_named_like(const std::string& file_name) {
  const auto name = lower_case(file_name);
  const auto extension = std::string_view(name).substr(std::min(name.rfind('.'), name.size()));
  const auto stem = std::string_view(name).substr(0, name.find('.'));
  if (std::find(table_extensions.begin(), table_extensions.end(), extension) == table_extensions.end())
    return {};
  if (stem == "unavailability") return "unavailable";
  const auto table = std::find_if(table_names.begin(), table_names.end(),
                                  [&](std::string_view meant) { return resembles(stem, meant); });
  return table == table_names.end() ? std::string_view{} : *table;
}

TablePaths find_tables(const std::string& folder, Problems& problems) {
  TablePaths tables;
  TablePaths misnamed;
  for (const auto& file : files_in(folder, problems)) {
    const auto table = table_named_like(file.filename());
    if (table.empty()) continue;
    if (lower_case(file.filename().native()) != fmt::format("{}.csv", table)) {
      misnamed.emplace(table, file);
    } else if (table == "rooms" || table == "rules") {
      problems.refuse(file, fmt::format("the {} table is not supported yet", table),
                      "Move it out of the folder to go on without it");
    } else if (!tables.emplace(table, file).second) {
      problems.refuse(file, fmt::format("is a second {} table, after {}", table, tables[table]),
                      "Keep only one");
    }
  }
  for (const auto& [table, file] : misnamed) {
    if (tables.contains(table)) continue;
    problems.refuse(file, fmt::format("is named like the {} table, but would not be read", table),
                    fmt::format("Save it as {}.csv, or move it out of the folder", table));
  }
  if (!tables.contains("sections") && !misnamed.contains("sections")) {
    problems.refuse(folder, "has no sections.csv", "Add one, or name the sections file itself");
  }
  return tables;
}

}  // namespace horario::detail

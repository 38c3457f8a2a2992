#include "io/sheet.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "io/load.hpp"

namespace horario::detail {
namespace {

/// "Meets_With " is "meets with".
std::string plain_heading(std::string_view heading) {
  std::string plain;
  for (const auto word : split_list(heading, " _-\n")) plain += (plain.empty() ? "" : " ") + lower_case(word);
  return plain;
}

/// The first column from `column` on that holds anything, or the row's width.
std::size_t next_filled(const Table& table, std::size_t row, std::size_t column) {
  while (column < table.width(row) && trim(table.at(row, column)).empty()) ++column;
  return column;
}

std::vector<Field> fields_of(const Schema& schema) {
  std::vector<Field> fields;
  for (std::size_t i = 0; i < field_names.size(); ++i) {
    const auto field = static_cast<Field>(i);
    if (schema.required.contains(field) || schema.optional.contains(field)) fields.push_back(field);
  }
  return fields;
}

}  // namespace

Sheet::Sheet(Table table, std::string file) : table_(std::move(table)), file_(std::move(file)) {
  columns_.fill(absent);
  for (std::size_t row = 0; row < table_.rows(); ++row) {
    if (next_filled(table_, row, 0) < table_.width(row)) rows_.push_back(row);
  }
}

std::optional<Sheet> Sheet::find_header(Table table, std::string file, const Schema& schema,
                                        Problems& problems) {
  Sheet sheet(std::move(table), std::move(file));
  if (sheet.rows_.empty()) {
    problems.refuse(sheet.file_, "is empty", "Start it with a row of column names");
    return std::nullopt;
  }
  sheet.header_ = sheet.rows_.front();
  sheet.rows_.erase(sheet.rows_.begin());

  std::vector<std::string> headings(sheet.width());
  for (std::size_t i = 0; i < headings.size(); ++i) headings[i] = plain_heading(sheet.heading(i));
  const std::size_t errors_before = problems.errors.size();
  for (const Field field : fields_of(schema)) {
    sheet.find_column(field, headings, problems);
    if (sheet.has(field) || !schema.required.contains(field)) continue;
    problems.errors.push_back({sheet.file_, sheet.table_.number(sheet.header_), std::string(name_of(field)),
                               "", fmt::format("is missing from the header of this {} table", schema.name),
                               "Name the columns in the first row, with commas between them"});
  }
  if (problems.errors.size() != errors_before) return std::nullopt;
  sheet.report_other_columns(schema, problems);
  sheet.report_long_rows(problems);
  return sheet;
}

std::optional<Field> Sheet::field_at(std::size_t column) const {
  const auto found = std::find(columns_.begin(), columns_.end(), column);
  if (found == columns_.end()) return std::nullopt;
  return static_cast<Field>(found - columns_.begin());
}

InputProblem Sheet::header_problem(std::size_t column, std::string reason, std::string fix) const {
  return {file_,
          table_.number(header_),
          std::to_string(column + 1),
          std::string(heading(column)),
          std::move(reason),
          std::move(fix)};
}

void Sheet::find_column(Field field, const std::vector<std::string>& headings, Problems& problems) {
  const auto& [name, synonyms] = field_names[static_cast<std::size_t>(field)];
  // Beside the proper name, a synonym is a column of the user's own.
  const bool proper = std::find(headings.begin(), headings.end(), name) != headings.end();
  const Items wanted = split_list(proper ? name : synonyms);
  for (std::size_t column = 0; column < headings.size(); ++column) {
    if (std::find(wanted.begin(), wanted.end(), headings[column]) == wanted.end()) continue;
    if (has(field)) {
      problems.errors.push_back(
          header_problem(column, fmt::format("is a second {} column, after \"{}\"", name, heading(field)),
                         fmt::format("Call only the one to be used \"{}\"", name)));
    } else {
      columns_[static_cast<std::size_t>(field)] = column;
    }
  }
}

void Sheet::report_other_columns(const Schema& schema, Problems& problems) const {
  const auto fields = fields_of(schema);
  for (std::size_t column = 0; column < width(); ++column) {
    const auto typed = plain_heading(heading(column));
    if (field_at(column) || typed.empty() || typed == "note" || typed == "notes") continue;
    const auto meant = std::find_if(fields.begin(), fields.end(), [&](Field field) {
      return !has(field) && resembles(typed, name_of(field));
    });
    if (meant == fields.end() && schema.other_columns) continue;
    problems.warnings.push_back(
        header_problem(column, fmt::format("is no column of the {} table, and has no effect", schema.name),
                       meant == fields.end() ? "Call it \"notes\" if that is meant"
                                             : fmt::format("Rename it if you mean \"{}\"", name_of(*meant))));
  }
}

void Sheet::report_long_rows(Problems& problems) const {
  for (const std::size_t row : rows_) {
    const std::size_t column = next_filled(table_, row, width());
    if (column >= table_.width(row)) continue;
    problems.errors.push_back({file_, table_.number(row), std::to_string(column + 1),
                               std::string(table_.at(row, column)), "lies past the last column of the header",
                               "Put quotes around a cell that holds a comma, or name the column"});
  }
}

std::optional<Sheet> load_sheet(const std::string& path, const Schema& schema, Problems& problems) {
  auto table = load_table(path, problems);
  if (!table) return std::nullopt;
  return Sheet::find_header(std::move(*table), path, schema, problems);
}

}  // namespace horario::detail

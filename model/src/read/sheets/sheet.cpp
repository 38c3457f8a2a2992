#include "read/sheets/sheet.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "read/cells/cells.hpp"
#include "read/files/load.hpp"
#include "read/sheets/row_times.hpp"

namespace horario::detail {
namespace {

/// The first column from `column` on that holds anything, or the row's width.
std::size_t next_filled(const Table& table, std::size_t row, std::size_t column) {
  while (column < table.width(row) && trim(table.at(row, column)).empty()) ++column;
  return column;
}

/// "North" and "101" are "North 101", and so are "North" and "North 101".
std::string prefixed(std::string_view prefix, std::string_view text) {
  const bool has_it = equal_in_any_case(text.substr(0, prefix.size()), prefix) &&
                      text.size() > prefix.size() && !is_letter(text[prefix.size()]) &&
                      !(is_digit(text[prefix.size()]) && !prefix.empty() && is_digit(prefix.back()));
  if (prefix.empty() || text.empty() || has_it || is_unset(text)) return std::string(text);
  return is_unset(prefix) ? std::string(prefix) : fmt::format("{} {}", prefix, text);
}

}  // namespace

Sheet::Sheet(Table table, std::string file) : table_(std::move(table)), file_(std::move(file)) {
  columns_.fill(absent);
  for (std::size_t row = 0; row < table_.rows(); ++row) {
    if (next_filled(table_, row, 0) < table_.width(row)) rows_.push_back(row);
  }
}

std::optional<Sheet> Sheet::find_header(Table table, std::string file, const Schema& schema,
                                        Problems& problems, const HeaderHints& hints) {
  Sheet sheet(std::move(table), std::move(file));
  if (sheet.rows_.empty()) {
    problems.refuse(sheet.file_, "is empty", "Start it with a row of column names");
    return std::nullopt;
  }
  sheet.hints_ = hints;
  const std::size_t errors_before = problems.errors.size();
  sheet.find_header_row(schema, problems);
  sheet.find_columns(schema, problems);
  sheet.report_missing_columns(schema, problems);
  if (problems.errors.size() != errors_before) return std::nullopt;
  sheet.report_other_columns(schema, problems);
  sheet.report_long_rows(problems);
  sheet.join_columns();
  // The times of a rule have no days, and are read with the rule.
  if (schema.takes(Field::rule)) return sheet;
  const bool is_span = schema.takes(Field::from);
  sheet.times_ =
      read_schedule(sheet, is_span ? Field::from : Field::start, is_span ? Field::to : Field::end, problems);
  return sheet;
}

bool Sheet::is_superseded(std::size_t column) const {
  return column == column_of(Field::time) || column == building_ ||
         std::any_of(day_columns_.begin(), day_columns_.end(),
                     [&](const auto& day) { return day.first == column; });
}

InputProblem Sheet::problem(std::size_t row, std::size_t column, std::string reason, std::string fix) const {
  return {file_,
          table_.number(row),
          std::string(trim(heading(column))),
          std::string(trim(table_.at(row, column))),
          std::move(reason),
          std::move(fix)};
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

void Sheet::join_columns() {
  if (subject_ == absent && building_ == absent) return;
  for (std::size_t row = 0; row < table_.rows(); ++row) {
    joined_.add(prefixed(trim(table_.at(row, subject_)), trim(table_.at(row, column_of(Field::course)))));
    joined_.add(prefixed(trim(table_.at(row, building_)), trim(table_.at(row, column_of(Field::room)))));
    joined_.end_row(table_.number(row));
  }
}

void Sheet::report_missing_columns(const Schema& schema, Problems& problems) const {
  using enum Field;
  const bool has_schedule = has(time) || !day_columns_.empty();
  for (const Field field : fields_of(schema)) {
    if (has(field) || !schema.required.contains(field)) continue;
    if (has_schedule && FieldSet{days, start, end, from, to}.contains(field)) continue;
    problems.errors.push_back(
        {file_, table_.number(header_), std::string(name_of(field)), "",
         fmt::format("is missing from the header of this {} table", schema.name),
         fmt::format("Name a column so, or add --column \"{}=HEADING\"", name_of(field))});
  }
}

void Sheet::report_other_columns(const Schema& schema, Problems& problems) const {
  const auto fields = fields_of(schema);
  for (std::size_t column = 0; column < width(); ++column) {
    const auto typed = plain_words(heading(column));
    if (field_at(column) || is_superseded(column) || column == subject_ || typed.empty() ||
        place_in("note; notes; nota; notas", typed))
      continue;
    const auto meant = std::find_if(fields.begin(), fields.end(), [&](Field field) {
      return !has(field) && field < Field::time && typed != name_of(field) &&
             resembles(typed, name_of(field));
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

std::optional<Sheet> load_sheet(const std::string& path, const Schema& schema, Problems& problems,
                                const HeaderHints& hints) {
  auto table = load_table(path, problems);
  if (!table) return std::nullopt;
  return Sheet::find_header(std::move(*table), path, schema, problems, hints);
}

}  // namespace horario::detail

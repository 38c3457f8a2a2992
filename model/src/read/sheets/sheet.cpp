#include "read/sheets/sheet.hpp"

#include <algorithm>

#include "read/cells/cells.hpp"
#include "read/files/load.hpp"
#include "read/sheets/row_times.hpp"
#include "read/sheets/survey.hpp"

namespace horario::detail {
namespace {

/// The first column from `column` on that holds anything, or the row's width.
std::size_t next_filled(const Table& table, std::size_t row, std::size_t column) {
  while (column < table.width(row) && trim(table.at(row, column)).empty()) ++column;
  return column;
}

}  // namespace

Sheet::Sheet(Table table, Text file) : table_(std::move(table)), file_(std::move(file)) {
  for (std::size_t row = 0; row < table_.rows(); ++row) {
    if (next_filled(table_, row, 0) < table_.width(row)) rows_.push_back(row);
  }
}

std::optional<Sheet> Sheet::find_header(Table table, Text file, const Schema& schema, Problems& problems,
                                        const HeaderHints& hints) {
  Sheet sheet(std::move(table), std::move(file));
  if (sheet.rows_.empty()) {
    problems.errors.push_back(
        problem_at(sheet.file_, 0, "", "", tr("is empty"), tr("Start it with a row of column names")));
    return std::nullopt;
  }
  sheet.hints_ = hints;
  const std::size_t errors_before = problems.errors.size();
  sheet.find_header_row(schema, problems);
  const std::size_t warnings_before = problems.warnings.size();
  sheet.find_known_columns(schema, problems);
  if (sheet.is_lenient()) sheet.fill_in_dittos();
  std::optional<Survey> survey;
  if (schema.may_be_export) survey.emplace(sheet);
  if (survey && sheet.is_export_) {
    const Columns known = sheet.main();
    find_meeting_columns(*survey, sheet.layout_);
    find_part_of_term(*survey, sheet.layout_);
    find_identity_columns(*survey, sheet.layout_);
    // A choice between two headings is no news once a third has won, or both are read.
    const bool new_course = known[Field::course] != sheet.column_of(Field::course) ||
                            known[Field::subject] != sheet.column_of(Field::subject);
    const auto is_moot = [&](const InputProblem& warning) {
      return (new_course && warning.fix.find("\"course=") != std::string::npos) ||
             (sheet.has(Field::section_id) && warning.fix.find("\"section=") != std::string::npos);
    };
    auto& warnings = problems.warnings;
    warnings.erase(std::remove_if(warnings.begin() + static_cast<std::ptrdiff_t>(warnings_before),
                                  warnings.end(), is_moot),
                   warnings.end());
    sheet.drop_headings_and_totals(problems);
    sheet.drop_cancelled(problems);
  } else if (survey) {
    find_part_of_term(*survey, sheet.layout_);
  }
  if (schema.required.contains(Field::course)) sheet.find_course(problems);
  for (const Field field : {Field::code, Field::subject}) sheet.set_column(field, no_column);
  if (!sheet.has(Field::room) && !schema.required.contains(Field::building))
    sheet.set_column(Field::building, no_column);
  sheet.report_missing_columns(schema, problems);
  if (problems.errors.size() != errors_before) return std::nullopt;
  sheet.report_other_columns(schema, problems);
  sheet.report_long_rows(problems);
  sheet.name_rows();
  // The times of a rule have no days, and are read with the rule.
  const bool has_no_times = is_added_table(schema.name) && !schema.takes(Field::days);
  if (schema.takes(Field::rule) || schema.takes(Field::student) || has_no_times) return sheet;
  sheet.times_ = read_schedule(sheet, schema, problems);
  if (survey && (sheet.is_export_ || !schema.required.contains(Field::days)))
    report_unread_columns(*survey, sheet.layout_, problems);
  return sheet;
}

std::optional<std::size_t> Sheet::column_headed(std::string_view typed) const {
  for (std::size_t column = 0; column < width(); ++column)
    if (plain_words(heading(column)) == plain_words(typed)) return column;
  return {};
}

bool Sheet::is_taken(std::size_t column) const {
  const auto listed = [&](const std::vector<std::size_t>& list) {
    return std::ranges::count(list, column) != 0;
  };
  return column == layout_.subject || listed(layout_.more_professors) || listed(layout_.term_columns) ||
         listed(layout_.qualifiers) || listed(layout_.day_rooms) ||
         std::ranges::any_of(layout_.day_columns, [&](const auto& day) { return day.first == column; }) ||
         std::ranges::any_of(layout_.groups,
                             [&](const Columns& group) { return group.field_at(column).has_value(); });
}

bool Sheet::is_superseded(std::size_t column) const {
  using enum Field;
  if (const auto field = field_at(column))
    return FieldSet{time, building, duration, first_name}.contains(*field) ||
           (field == dates && Words(heading(column)).has(heading_words::date));
  if (std::ranges::count(layout_.copies, column) != 0) return true;
  return is_taken(column) && column != layout_.subject &&
         std::ranges::count(layout_.term_columns, column) + std::ranges::count(layout_.qualifiers, column) ==
             0;
}

std::vector<ColumnChoice> Sheet::columns_taken() const {
  std::vector<ColumnChoice> taken;
  const auto add = [&](Field field, std::size_t column) {
    if (column == no_column) return;
    ColumnChoice choice{std::string(name_of(field)), std::string(trim(heading(column)))};
    const auto is_it = [&](const ColumnChoice& c) {
      return c.field == choice.field && c.heading == choice.heading;
    };
    if (std::ranges::none_of(taken, is_it)) taken.push_back(std::move(choice));
  };
  add(Field::course, layout_.subject);
  for (std::size_t i = 0; i < field_names.size(); ++i) {
    const auto field = static_cast<Field>(i);
    for (const Columns& group : layout_.groups) add(field, group[field]);
    if (field == Field::days)
      for (const auto& day : layout_.day_columns) add(field, day.first);
    for (const std::size_t column : field == Field::professor       ? layout_.more_professors
                                    : field == Field::room          ? layout_.day_rooms
                                    : field == Field::section       ? layout_.qualifiers
                                    : field == Field::calendar_term ? layout_.term_columns
                                                                    : std::vector<std::size_t>())
      add(field, column);
  }
  return taken;
}

InputProblem Sheet::problem(std::size_t row, std::size_t column, Text reason, Text fix) const {
  return problem_at(file_, table_.number(row), trim(heading(column)), trim(table_.at(row, column)),
                    std::move(reason), std::move(fix));
}

InputProblem Sheet::header_problem(std::size_t column, Text reason, Text fix) const {
  return problem_at(file_, table_.number(header_), std::to_string(column + 1), heading(column),
                    std::move(reason), std::move(fix));
}

void Sheet::report_missing_columns(const Schema& schema, Problems& problems) const {
  using enum Field;
  const bool timed = has(time) || !layout_.day_columns.empty() || (is_lenient() && has_schedule());
  for (const Field field : fields_of(schema)) {
    if (has(field) || !schema.required.contains(field)) continue;
    if (timed && FieldSet{days, start, end, from, to}.contains(field)) continue;
    problems.errors.push_back(
        problem_at(file_, table_.number(header_), name_of(field), "",
                   tr("is missing from the header of this {} table", schema.name),
                   tr("Name a column so, or add --column \"{}=HEADING\"", name_of(field))));
  }
}

void Sheet::report_other_columns(const Schema& schema, Problems& problems) const {
  const auto fields = fields_of(schema);
  for (std::size_t column = 0; column < width(); ++column) {
    const auto typed = plain_words(heading(column));
    if (is_taken(column) || typed.empty() || place_in("note; notes; nota; notas", typed)) continue;
    const auto meant = std::find_if(fields.begin(), fields.end(), [&](Field field) {
      return !has(field) && (field < Field::time || field >= Field::goes_with) &&
             !(has(Field::time) && FieldSet{Field::days, Field::start, Field::end}.contains(field)) &&
             !(schema.required.contains(Field::days) && schema.may_be_export && field != Field::section &&
               field != Field::room) &&
             typed != name_of(field) && resembles(typed, name_of(field));
    });
    if (meant == fields.end() && schema.other_columns) continue;
    problems.warnings.push_back(
        header_problem(column, tr("is no column of the {} table, and has no effect", schema.name),
                       meant == fields.end() ? tr("Call it \"notes\" if that is meant")
                                             : tr("Rename it if you mean \"{}\"", name_of(*meant))));
  }
}

void Sheet::report_long_rows(Problems& problems) const {
  for (const std::size_t row : rows_) {
    const std::size_t column = next_filled(table_, row, width());
    if (column >= table_.width(row)) continue;
    // In a workbook no comma can have pushed the other cells aside.
    if (is_export_ && lower_case(file_.english()).find(".xls") != std::string::npos) {
      problems.warnings.push_back(problem_at(file_, table_.number(row), std::to_string(column + 1), "",
                                             tr("has no heading, and is not read"),
                                             tr("Name the column to keep it")));
      return;
    }
    problems.errors.push_back(
        problem_at(file_, table_.number(row), std::to_string(column + 1), table_.at(row, column),
                   tr("lies past the last column of the header"),
                   tr("Put quotes around a cell that holds a comma, or name the column")));
  }
}

std::optional<Sheet> load_sheet(const std::string& path, const Schema& schema, Problems& problems,
                                const HeaderHints& hints) {
  auto table = load_table(path, problems);
  if (!table) return std::nullopt;
  return Sheet::find_header(std::move(*table), Text(path), schema, problems, hints);
}

}  // namespace horario::detail

#include "write/tables/translated_list.hpp"

#include <map>

#include "base/describe.hpp"
#include "base/wording.hpp"
#include "read/sheets/source.hpp"

namespace horario::detail {
namespace {

/// Empty for a field that Horario never adds to a table, or that the reader knows by no other name.
Text heading_text(Field field) {
  switch (field) {
    case Field::course:
      // Translators: A workbook is read back, so these are used only if docs/tables.md lists them for the
      // column.
      return tr_for("heading", "course");
    case Field::section:
      return tr_for("heading", "section");
    case Field::professor:
      return tr_for("heading", "professor");
    case Field::term:
      return tr_for("heading", "term");
    case Field::structure:
      return tr_for("heading", "structure");
    case Field::weeks:
      return tr_for("heading", "weeks");
    case Field::meets_with:
      return tr_for("heading", "meets with");
    case Field::days:
      return tr_for("heading", "days");
    case Field::start:
      return tr_for("heading", "start");
    case Field::end:
      return tr_for("heading", "end");
    case Field::room:
      return tr_for("heading", "room");
    case Field::student:
      return tr_for("heading", "student");
    case Field::count:
      return tr_for("heading", "count");
    default:
      return {};
  }
}

bool is_known_heading(std::string_view heading, Field field) {
  return field_names[static_cast<std::size_t>(field)].is_called(plain_words(heading));
}

const Sheet* sections_read(const Semester& semester) {
  return semester.source && semester.source->sections ? &*semester.source->sections : nullptr;
}

/// No column of the user's own has a field's proper name in a timetable_table.
std::string translated_heading(std::string_view heading, const Sheet* read, const Language& language) {
  const auto field = field_called(heading);
  if (!field || *field > Field::room || heading != name_of(*field)) return std::string(heading);
  if (read != nullptr && read->has(*field) && is_known_heading(read->heading(*field), *field))
    return std::string(read->heading(*field));
  return heading_in(language, *field);
}

Table with_days_in(const Language& language, const Table& list, const std::vector<std::string>& header) {
  std::map<std::string, std::string, std::less<>> spellings{{"", ""}};
  for (unsigned days = 1; days < 1U << days_in_week; ++days)
    spellings[format_days(static_cast<Days>(days))] = days_text(static_cast<Days>(days)).in(language);
  Table table;
  for (std::size_t row = 0; row < list.rows(); ++row) {
    for (std::size_t column = 0; column < header.size(); ++column) {
      const std::string_view cell = row == 0 ? header[column] : list.at(row, column);
      const bool is_days = row != 0 && list.at(0, column) == name_of(Field::days);
      const auto spelling = is_days ? spellings.find(cell) : spellings.end();
      table.add(spelling == spellings.end() ? cell : spelling->second);
    }
    table.end_row(list.number(row));
  }
  return table;
}

bool are_taken_alike(const Sheet& a, const Sheet& b) {
  // An export that is not headed as Horario heads it is read by many more guesses.
  if (a.is_export() != b.is_export() || (a.is_export() && a.is_plain() != b.is_plain())) return false;
  for (std::size_t column = 0; column < a.width(); ++column)
    if (a.field_at(column) != b.field_at(column) || a.is_taken(column) != b.is_taken(column)) return false;
  return a.rows() == b.rows() && std::ranges::all_of(a.rows(), [&](std::size_t row) {
           return a.time(row).meetings == b.time(row).meetings;
         });
}

bool are_read_alike(const Table& a, const Table& b, const Schema& schema, const HeaderHints& hints) {
  Problems of_a;
  Problems of_b;
  const auto sheet_a = Sheet::find_header(a, {}, schema, of_a, hints);
  const auto sheet_b = Sheet::find_header(b, {}, schema, of_b, hints);
  if (of_a.errors.size() != of_b.errors.size() || of_a.warnings.size() != of_b.warnings.size()) return false;
  return sheet_a && sheet_b ? are_taken_alike(*sheet_a, *sheet_b) : !sheet_a && !sheet_b;
}

/// As a semester and as a timetable, with and without the --column options of the sheet that was `read`.
bool are_read_alike(const Table& a, const Table& b, const Sheet* read) {
  HeaderHints hints = read != nullptr ? read->hints() : HeaderHints{};
  hints.beside_export = read != nullptr && read->is_export();
  const auto alike_with = [&](const HeaderHints& some) {
    return are_read_alike(a, b, schemas::sections, some) && are_read_alike(a, b, schemas::timetable, some);
  };
  return alike_with(hints) && (hints.columns.empty() || alike_with({{}, {}, hints.beside_export}));
}

}  // namespace

std::string heading_in(const Language& language, Field field) {
  std::string word = heading_text(field).in(language);
  return is_known_heading(word, field) ? word : std::string(name_of(field));
}

Table translated_list(Table list, const Semester& semester, const Language& language) {
  if (language.code() == Language().code()) return list;
  const Sheet* read = sections_read(semester);
  for (const bool with_headings : {true, false}) {
    std::vector<std::string> header;
    for (std::size_t column = 0; column < list.width(0); ++column) {
      const std::string_view heading = list.at(0, column);
      header.push_back(with_headings ? translated_heading(heading, read, language) : std::string(heading));
    }
    Table shown = with_days_in(language, list, header);
    if (are_read_alike(list, shown, read)) return shown;
  }
  return list;
}

}  // namespace horario::detail

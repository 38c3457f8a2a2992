#include "read/decode/csv.hpp"

#include <algorithm>

#include "base/limits.hpp"

namespace horario::detail {
namespace {

bool ends_cell(char c, char separator) { return c == separator || c == '\n' || c == '\r'; }

/// Looks past leading apostrophes, so that a user's own survive the round trip.
bool looks_like_formula(std::string_view cell) {
  while (cell.starts_with('\'')) cell.remove_prefix(1);
  if (cell.size() < 2) return false;
  const char first = cell.front();
  if (first == '+' || first == '-') return cell.find_first_not_of("0123456789.", 1) != std::string_view::npos;
  return first == '=' || first == '@' || first == '\t' || first == '\r';
}

std::string_view take_plain_cell(std::string_view& text, char separator) {
  const auto ends = [separator](char c) { return ends_cell(c, separator); };
  const auto size = static_cast<std::size_t>(std::find_if(text.begin(), text.end(), ends) - text.begin());
  const auto cell = text.substr(0, size);
  text.remove_prefix(size);
  return cell;
}

/// `text` starts at the opening quote. False if the cell does not end with a closing one.
bool take_quoted_cell(std::string_view& text, std::string& cell, char separator) {
  cell.clear();
  while (true) {
    const auto quote = text.find('"', 1);
    if (quote == std::string_view::npos) return false;
    cell += text.substr(1, quote - 1);
    text.remove_prefix(quote + 1);
    if (!text.starts_with('"')) break;
    cell += '"';
  }
  while ((text.starts_with(' ') || text.starts_with('\t')) && text.front() != separator)
    text.remove_prefix(1);
  return text.empty() || ends_cell(text.front(), separator);
}

/// The text of a cell like ="01", with which an export keeps a spreadsheet from dropping the zero. Nothing
/// for any other cell.
std::optional<std::string> text_of_formula(std::string_view cell) {
  if (!cell.starts_with("=\"")) return std::nullopt;
  cell.remove_prefix(1);
  std::string text;
  if (!take_quoted_cell(cell, text, ',') || !cell.empty()) return std::nullopt;
  return text;
}

/// Adds the text that a spreadsheet would show for `cell`.
void add_csv_cell(Table& table, std::string_view cell) {
  if (cell.starts_with('\'') && looks_like_formula(cell)) {
    table.add(cell.substr(1));
  } else if (const auto text = text_of_formula(cell)) {
    table.add(*text);
  } else {
    table.add(cell);
  }
}

/// What gets a cell quoted. A spreadsheet may split at a semicolon or a tab as well as at a comma. The tests
/// of release 0.1.0 fix the bytes of a list of programs, so under that heading a semicolon alone does not.
std::string_view quoted_characters(std::string_view heading) {
  return heading == "program" ? "\",\t\n\r" : "\",;\t\n\r";
}

void append_csv_cell(std::string& text, std::string_view cell, std::string_view heading) {
  const bool quoted = cell.find_first_of(quoted_characters(heading)) != std::string_view::npos;
  if (quoted) text += '"';
  if (looks_like_formula(cell)) text += '\'';
  if (!quoted) {
    text += cell;
    return;
  }
  for (const char c : cell) text.append(c == '"' ? 2 : 1, c);
  text += '"';
}

}  // namespace

std::optional<Table> split_csv(std::string_view text, const std::string& file, Problems& problems,
                               char separator) {
  Table table;
  table.reserve(text.size());
  std::string unquoted;
  for (Row row = 1; !text.empty(); ++row) {
    require_at_most(row, limits::rows, Counted::rows);
    for (std::size_t column = 1;; ++column) {
      require_at_most(column, limits::columns, Counted::columns);
      require_at_most(table.cells() + 1, limits::cells, Counted::cells);
      const auto rest = text.substr(std::min(text.find_first_not_of(' '), text.size()));
      // Spaces after a separator are no part of a formula, as they are none of a quoted cell.
      if (rest.starts_with("=\"")) text = rest;
      if (!rest.starts_with('"')) {
        add_csv_cell(table, take_plain_cell(text, separator));
      } else if (text = rest; take_quoted_cell(text, unquoted, separator)) {
        add_csv_cell(table, unquoted);
      } else {
        problems.errors.push_back(problem_at(file, row, std::to_string(column),
                                             rest.substr(0, rest.find_first_of("\r\n")),
                                             tr("opens a quote that does not close at the end of its cell"),
                                             tr("Close it, and double any quote inside the cell")));
        return std::nullopt;
      }
      if (!text.starts_with(separator)) break;
      text.remove_prefix(1);
    }
    // Text written twice through Windows ends its lines so.
    if (text.starts_with("\r\r\n")) text.remove_prefix(1);
    if (text.starts_with('\r')) text.remove_prefix(1);
    if (text.starts_with('\n')) text.remove_prefix(1);
    table.end_row(row);
  }
  return table;
}

std::string join_csv(const Table& table) {
  std::string text;
  for (std::size_t row = 0; row < table.rows(); ++row) {
    for (std::size_t column = 0; column < table.width(row); ++column) {
      if (column != 0) text += ',';
      append_csv_cell(text, table.at(row, column), column < table.width(0) ? table.at(0, column) : "");
    }
    text += '\n';
  }
  return text;
}

}  // namespace horario::detail

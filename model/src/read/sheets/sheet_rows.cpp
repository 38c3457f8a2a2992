// Which rows of an export are meetings, and what course and section each is of.
#include <fmt/core.h>

#include "base/buildings.hpp"
#include "base/names.hpp"
#include "read/cells/cells.hpp"
#include "read/cells/placeholders.hpp"
#include "read/cells/terms.hpp"
#include "read/cells/words.hpp"
#include "read/sheets/sheet.hpp"

namespace horario::detail {
namespace {

/// What a row says of its section. Each is blank if it has no column.
struct Identity {
  std::string course;
  std::string section;
  std::string term;
  std::string mark;  ///< Its unique key, or else its qualifiers.
};

std::string joined_cells(const Table& table, std::size_t row, const std::vector<std::size_t>& columns) {
  std::string text;
  for (const std::size_t column : columns)
    if (const auto cell = trim(table.at(row, column)); !cell.empty())
      text.append(text.empty() ? "" : " ").append(cell);
  return text;
}

/// One spelling for each calendar term, and none at all if there is only one.
void settle_terms(std::vector<Identity>& rows) {
  FlatMap<std::string, std::string> by_key;
  FlatMap<std::string, std::string> by_text;
  for (Identity& row : rows) {
    const auto [entry, is_new] = by_text.try_emplace(row.term);
    if (const std::string key = is_new ? calendar_key(row.term) : ""; !key.empty())
      entry->second = by_key.try_emplace(key, row.term).first->second;
    row.term = entry->second;
  }
  if (by_key.end() - by_key.begin() > 1) return;
  for (Identity& row : rows) row.term.clear();
}

/// A later row of a section need not say its term again.
void repeat_terms(std::vector<Identity>& rows) {
  FlatMap<NamePair, std::string_view, NamePairHash> latest;
  for (Identity& row : rows) {
    std::string_view& term = latest[{row.course, row.section}];
    if (row.term.empty()) row.term = term;
    term = row.term;
  }
}

/// Sections that share a course and a name are told apart by what differs.
void tell_apart(std::vector<Identity>& rows) {
  struct Namesakes {
    const Identity* first = nullptr;
    bool terms_differ = false;
    bool marks_differ = false;
  };
  FlatMap<NamePair, Namesakes, NamePairHash> names;
  for (const Identity& row : rows) {
    Namesakes& known = names.try_emplace({row.course, row.section}, {&row}).first->second;
    known.terms_differ = known.terms_differ || row.term != known.first->term;
    known.marks_differ = known.marks_differ || row.mark != known.first->mark;
  }
  std::vector<std::string> suffixes;
  for (const Identity& row : rows) {
    const Namesakes& known = names.find({row.course, row.section})->second;
    std::string& suffix = suffixes.emplace_back(known.terms_differ ? row.term : "");
    if ((known.marks_differ || row.section.empty()) && !row.mark.empty())
      suffix += (suffix.empty() ? "" : " ") + row.mark;
  }
  for (std::size_t i = 0; i < rows.size(); ++i) {
    std::string& section = rows[i].section;
    if (!suffixes[i].empty())
      section = section.empty() ? suffixes[i] : fmt::format("{} ({})", section, suffixes[i]);
  }
}

}  // namespace

void Sheet::fill_in_dittos() {
  const auto is_ditto = [](std::string_view cell) { return cell == "\"" || cell == "''" || cell == "〃"; };
  const auto has_one = [&](std::size_t row) {
    std::size_t column = 0;
    while (column < table_.width(row) && !is_ditto(table_.at(row, column))) ++column;
    return column < table_.width(row);
  };
  if (std::ranges::none_of(rows_, has_one)) return;
  Table filled;
  std::vector<std::string_view> above;
  for (std::size_t row = 0; row < table_.rows(); ++row) {
    above.resize(std::max(above.size(), table_.width(row)));
    for (std::size_t column = 0; column < table_.width(row); ++column) {
      // A long cell could be copied into a file of any size.
      const auto cell = table_.at(row, column);
      if (!is_ditto(cell) || above[column].size() > 200) above[column] = cell;
      filled.add(above[column]);
    }
    filled.end_row(table_.number(row));
  }
  table_ = std::move(filled);
}

bool Sheet::is_heading_or_total(std::size_t row) const {
  std::string_view first;
  std::size_t filled = 0;
  bool alike = true;
  bool timed = false;
  for (std::size_t column = 0; column < table_.width(row); ++column) {
    const auto text = trim(table_.at(row, column));
    if (text.empty()) continue;
    if (filled++ == 0) first = text;
    alike = alike && text == first;
    timed = timed || column == column_of(Field::days) || column == column_of(Field::start) ||
            column == column_of(Field::time);
  }
  const auto is_blank = [&](Field field) { return trim(table_.at(row, column_of(field))).empty(); };
  const bool named = !is_blank(Field::course) || !is_blank(Field::code);
  if (alike && filled > 2) return true;
  // In a table of our own, a course alone is a section with no time.
  if (alike) return is_blank(Field::professor) && !timed && (!named || (has(Field::section_id) && !plain_));
  if (first.size() > 60 || (timed && named)) return false;
  const Words words(first);
  return words.has("total* subtotal* suma somme") &&
         words.only(
             "total* subtotal* suma somme sub grand general geral de of for sections courses rows records 0* "
             "1* 2* 3* 4* 5* 6* 7* 8* 9*");
}

void Sheet::drop_headings_and_totals(Problems& problems) {
  std::erase_if(rows_, [&](std::size_t row) {
    if (!is_heading_or_total(row)) return false;
    problems.warnings.push_back(problem_at(file_, table_.number(row), "", "",
                                           tr("is a heading or a total, and is left out"),
                                           tr("If it is a section, fill in its other columns")));
    return true;
  });
}

void Sheet::drop_cancelled(Problems& problems) {
  if (!has(Field::status)) return;
  bool cancelled = false;
  std::erase_if(rows_, [&](std::size_t row) {
    // A row that names nothing is of the section above.
    if (std::ranges::any_of(std::array{Field::status, Field::course, Field::code, Field::section},
                            [&](Field field) { return !text(row, field).empty(); }))
      cancelled = means_cancelled(text(row, Field::status));
    if (cancelled)
      problems.warnings.push_back(problem(row, column_of(Field::status),
                                          tr("cancels the row, which is left out"),
                                          tr("To keep such rows, add --column status=")));
    return cancelled;
  });
}

void Sheet::name_rows() {
  const bool joins = layout_.subject != no_column || has(Field::building);
  if (!joins && !is_export_ && !has(Field::calendar_term)) return;
  const auto cell = [&](std::size_t row, Field field) { return trim(table_.at(row, column_of(field))); };
  std::vector<std::size_t> term_columns = layout_.term_columns;
  if (has(Field::calendar_term)) term_columns.assign(1, column_of(Field::calendar_term));
  std::vector<Identity> identities;
  identities.reserve(rows_.size());
  for (const std::size_t row : rows_) {
    Identity own{with_prefix(trim(table_.at(row, layout_.subject)), cell(row, Field::course)),
                 std::string(cell(row, Field::section)), joined_cells(table_, row, term_columns),
                 has(Field::section_id) ? std::string(without_point(cell(row, Field::section_id)))
                                        : joined_cells(table_, row, layout_.qualifiers)};
    // Reports leave out what a row shares with the one above.
    const bool lacks_key = layout_.keyed && own.section.empty() && own.mark.empty();
    if (is_lenient() && !identities.empty() &&
        (own.course.empty() || (lacks_key && own.course == identities.back().course))) {
      const Identity& above = identities.back();
      const bool same = (own.section.empty() || own.section == above.section) &&
                        (own.mark.empty() || own.mark == above.mark);
      if (same) continued_.push_back(row);
      own = same ? above
                 : Identity{above.course, own.section, own.term.empty() ? above.term : own.term, own.mark};
    }
    identities.push_back(std::move(own));
  }
  if (!term_columns.empty() && has(Field::section) && !is_export_) repeat_terms(identities);
  if (!term_columns.empty()) settle_terms(identities);
  if (has(Field::section) && (!term_columns.empty() || has(Field::section_id) || !layout_.qualifiers.empty()))
    tell_apart(identities);
  for (std::size_t row = 0, next = 0; row < table_.rows(); ++row) {
    if (next < rows_.size() && rows_[next] == row) {
      const Identity& own = identities[next++];
      for (const std::string& text :
           {own.course, own.section, with_prefix(cell(row, Field::building), cell(row, Field::room)),
            own.term})
        named_.add(text);
    }
    named_.end_row(table_.number(row));
  }
}

}  // namespace horario::detail

// Which row of a sheet is its header, and which column means what.
#include <algorithm>

#include "base/names.hpp"
#include "read/cells/cells.hpp"
#include "read/cells/dates.hpp"
#include "read/cells/meeting_text.hpp"
#include "read/cells/scan.hpp"
#include "read/cells/weekdays.hpp"
#include "read/sheets/survey.hpp"

namespace horario::detail {
namespace {

constexpr std::size_t no_rank = ~std::size_t{0};

std::vector<std::string> plain_row(const Table& table, std::size_t row) {
  std::vector<std::string> cells(table.width(row));
  for (std::size_t i = 0; i < cells.size(); ++i) cells[i] = plain_words(table.at(row, i));
  return cells;
}

const ColumnChoice* choice_for(Field field, const HeaderHints& hints) {
  const auto found =
      std::find_if(hints.columns.begin(), hints.columns.end(),
                   [&](const ColumnChoice& choice) { return field_called(choice.field) == field; });
  return found == hints.columns.end() ? nullptr : &*found;
}

/// 0 for the user's choice, 1 for the proper name, and more for each synonym.
std::size_t heading_rank(const std::string& plain, Field field, const HeaderHints& hints) {
  if (plain.empty()) return no_rank;
  for (const ColumnChoice& choice : hints.columns) {
    if (plain_words(choice.heading) == plain) return field_called(choice.field) == field ? 0 : no_rank;
  }
  if (const auto* choice = choice_for(field, hints); choice != nullptr && choice->heading.empty())
    return no_rank;
  if (plain == name_of(field)) return 1;
  const auto place = place_in(field_names[static_cast<std::size_t>(field)].synonyms, plain);
  return place ? 2 + *place : no_rank;
}

template <class Test>
bool any_cell(const Sheet& sheet, std::size_t column, Test test) {
  return std::any_of(sheet.rows().begin(), sheet.rows().end(), [&](std::size_t row) {
    const auto text = trim(sheet.table().at(row, column));
    return !text.empty() && !is_unset(text) && test(text);
  });
}

/// "Hours" may count credits, "Horario" may name a shift, "Inicio" may be a date, and "Pattern" days.
bool holds_its_field(const Sheet& sheet, std::size_t column, Field field) {
  if (field == Field::first_date || field == Field::last_date)
    return !any_cell(sheet, column, [](auto text) { return !parse_date(text); }) ||
           any_cell(sheet, column, [](auto text) { return parse_date(text).has_value(); });
  // A number of candidates is of an exam.
  if (field == Field::candidates)
    return !any_cell(sheet, column, [](auto text) { return parse_amount(text).has_value(); });
  if (field > Field::calendar_term) return field >= Field::goes_with;
  if (field == Field::structure && plain_words(sheet.heading(column)) == "pattern") {
    DayColumn days(false);
    const Contents contents(sheet, column, days);
    return !contents.are(Content::schedule) &&
           !(contents.are(Content::days) &&
             any_cell(sheet, column + 1, [](auto text) { return text.find(':') != text.npos; }));
  }
  if (field == Field::start || field == Field::end)
    return !any_cell(sheet, column, [](auto text) { return std::count(text.begin(), text.end(), '/') == 2; });
  if (field != Field::time) return true;
  const bool needed = sheet.has(Field::days) && !sheet.has(Field::start) && !sheet.has(Field::from);
  if (needed || place_in("hours; horas", plain_words(sheet.heading(column)))) return needed;
  return !any_cell(sheet, column, [](auto) { return true; }) ||
         any_cell(sheet, column,
                  [](std::string_view text) { return has_a_digit(text) && !parse_amount(text); });
}

bool holds_numbers(const Sheet& sheet, std::size_t column) {
  return !any_cell(sheet, column,
                   [](std::string_view text) { return !is_digit(text[0]) || text.find(' ') != text.npos; });
}

bool names_tell_codes_apart(const Sheet& sheet) {
  FlatMap<Name, Name, NameHash> codes;
  return std::all_of(sheet.rows().begin(), sheet.rows().end(), [&](std::size_t row) {
    const Name code = sheet.text(row, Field::code);
    return codes.try_emplace(sheet.text(row, Field::course), code).first->second == code;
  });
}

}  // namespace

void Sheet::find_header_row(const Schema& schema, Problems& problems) {
  const auto fields = fields_of(schema);
  std::size_t best = 0;
  std::size_t most = 0;
  // A notice to students may be longer than any title.
  for (std::size_t i = 0;
       i < std::min(rows_.size(), most < 3 && schema.may_be_export ? 200 : most_title_rows); ++i) {
    const auto cells = plain_row(table_, rows_[i]);
    std::size_t known = 0;
    bool required = false;
    for (const Field field : fields) {
      if (std::all_of(cells.begin(), cells.end(),
                      [&](const auto& cell) { return heading_rank(cell, field, hints_) == no_rank; }))
        continue;
      ++known;
      required = required || schema.required.contains(field);
    }
    if (schema.may_be_export && !(required && known > 2)) {
      std::size_t likely = 0;
      for (std::size_t column = 0; column < std::min<std::size_t>(cells.size(), 200); ++column)
        likely += is_export_heading(table_.at(rows_[i], column)) &&
                          (column == 0 || cells[column] != cells[column - 1])
                      ? 1
                      : 0;
      // A row of data, or a title, seldom has three such words.
      if (likely > 2 && likely > known) known = likely;
      required = required || likely > 3;
    }
    if (known > most && (i < most_title_rows || known > 2)) best = i;
    most = std::max(most, known);
    // Merged cells label groups of the columns that the next row heads.
    const auto is_merged = [](const auto& a, const auto& b) { return a == b && !a.empty(); };
    const bool labels = schema.may_be_export && best == i &&
                        std::adjacent_find(cells.begin(), cells.end(), is_merged) != cells.end();
    if (required && known > 2 && !labels) break;
  }
  header_ = rows_[best];
  const auto filled = [&](std::size_t row) {
    const auto cells = plain_row(table_, row);
    return std::count_if(cells.begin(), cells.end(), [](const auto& cell) { return !cell.empty(); });
  };
  for (std::size_t i = 0; i < best; ++i) {
    if (filled(rows_[i]) >= filled(header_))
      problems.warnings.push_back(problem_at(file_, table_.number(rows_[i]), "", "",
                                             tr("lies above the header, and is left out"),
                                             tr("Move it below the header if it is no title")));
  }
  rows_.erase(rows_.begin(), rows_.begin() + static_cast<std::ptrdiff_t>(best) + 1);
  // Printed reports repeat the header on every page.
  std::erase_if(rows_, [&](std::size_t row) {
    std::size_t column = 0;
    while (column < width() && table_.at(row, column) == heading(column)) ++column;
    return column == width() && column > 1;
  });
}

bool Sheet::refuses(Field field) const {
  const ColumnChoice* choice = choice_for(field, hints_);
  return choice != nullptr && choice->heading.empty();
}

bool Sheet::is_chosen(Field field) const {
  return has(field) && heading_rank(plain_words(heading(field)), field, hints_) == 0;
}

void Sheet::find_known_columns(const Schema& schema, Problems& problems) {
  auto headings = plain_row(table_, header_);
  if (schema.takes(Field::take)) {
    // Without "take", a group is a section.
    for (const Field field : {Field::take, Field::group}) find_column(field, headings, problems);
    if (has(Field::take) && has(Field::group))
      headings[column_of(Field::group)].clear();
    else
      for (const Field field : {Field::take, Field::group}) set_column(field, no_column);
  }
  const bool is_timetable = schema.may_be_export && schema.required.contains(Field::days);
  Problems ignored;
  if (schema.may_be_export) {
    const auto has_own = [&](Field field) {
      for (std::size_t column = 0; column < width(); ++column)
        if (heading(column) == name_of(field)) return true;
      return false;
    };
    plain_ = has_own(Field::course) && has_own(Field::days) && has_own(Field::start) && has_own(Field::end);
    find_column(Field::structure, headings, ignored);
    is_export_ = !has(Field::structure) && (!is_timetable || !plain_ || hints_.beside_export);
  }
  for (const Field field : fields_of(schema)) {
    // These only tell the parts of a section apart, so a timetable cannot be wrong in them.
    const bool incidental =
        is_timetable &&
        FieldSet{Field::professor, Field::structure, Field::weeks, Field::meets_with}.contains(field);
    if (field != Field::take && field != Field::group)
      find_column(field, headings, incidental ? ignored : problems);
  }
  if (const auto odd = std::find(headings.begin(), headings.end(), name_of(Field::candidates));
      schema.takes(Field::candidates) && !has(Field::candidates) && !refuses(Field::candidates) &&
      odd != headings.end())
    problems.warnings.push_back(header_problem(static_cast<std::size_t>(odd - headings.begin()),
                                               tr("holds numbers, and is left alone"),
                                               tr("To have a professor chosen, list names in it")));
  if (schema.takes(Field::days)) find_day_columns();
}

void Sheet::find_column(Field field, const std::vector<std::string>& headings, Problems& problems) {
  std::vector<std::pair<std::size_t, std::size_t>> ranked;
  for (std::size_t column = 0; column < headings.size(); ++column) {
    const std::size_t rank = heading_rank(headings[column], field, hints_);
    const bool certain = rank == 0 || (rank == 1 && field != Field::time && field <= Field::features);
    if (certain || (rank != no_rank && holds_its_field(*this, column, field)))
      ranked.emplace_back(rank, column);
  }
  if (ranked.empty()) return;
  std::sort(ranked.begin(), ranked.end());
  set_column(field, ranked[0].second);
  if (ranked.size() == 1) return;
  if (ranked[0].first == ranked[1].first) {
    // In an export, each is of another meeting.
    using enum Field;
    if (is_lenient() && FieldSet{days, start, end, time, room, building, professor}.contains(field)) return;
    problems.errors.push_back(header_problem(
        ranked[1].second, tr("is a second {} column, after \"{}\"", name_of(field), heading(field)),
        tr("Call only the one to be used \"{}\"", name_of(field))));
  } else if (ranked[0].first > 1 && field < Field::code) {
    note_choice(field, ranked[1].second, problems);
  }
}

void Sheet::note_choice(Field field, std::size_t rival, Problems& problems) const {
  problems.warnings.push_back(header_problem(
      column_of(field), tr("is taken for the {}, rather than \"{}\"", name_of(field), trim(heading(rival))),
      tr("For the other, add --column \"{}={}\"", name_of(field), trim(heading(rival)))));
}

void Sheet::find_course(Problems& problems) {
  const std::size_t name = column_of(Field::course);
  const std::size_t code = column_of(Field::code);
  const std::size_t subject = column_of(Field::subject);
  const bool settled =
      has(Field::course) && heading_rank(plain_words(heading(name)), Field::course, hints_) <= 1;
  const std::size_t number = settled || !has(Field::code) ? name : code;
  if (has(Field::subject) && number != no_column && holds_numbers(*this, number)) {
    set_column(Field::course, number);
    layout_.subject = subject;
    problems.warnings.push_back(
        header_problem(number, tr("is joined to \"{}\" to name the course", trim(heading(subject))),
                       tr("For another column, add --column course=HEADING")));
  } else if (settled) {
    return;
  } else if (!has(Field::code) || plain_words(heading(code)) == "number") {
    if (name == no_column) set_column(Field::course, subject);
    if (name != no_column && subject != no_column) note_choice(Field::course, subject, problems);
  } else {
    if (!hints_.by_code) hints_.by_code = name == no_column || !names_tell_codes_apart(*this);
    if (*hints_.by_code || name == no_column) set_column(Field::course, code);
    if (name != no_column) note_choice(Field::course, *hints_.by_code ? name : code, problems);
  }
}

void Sheet::find_day_columns() {
  std::vector<std::size_t> columns;
  std::vector<std::string_view> names;
  // The longest run of neighbours, since a lone "D" or "Mar" may be anything.
  for (std::size_t column = 0; column <= width(); ++column) {
    if (column < width() && !field_at(column) && is_day_heading(heading(column))) {
      columns.push_back(column);
      names.push_back(heading(column));
      continue;
    }
    const bool enough = names.size() > 3 || (names.size() > 1 && names[0].size() > 1);
    if (const auto days = enough ? days_of_headings(names) : std::vector<Days>{};
        days.size() > layout_.day_columns.size()) {
      layout_.day_columns.clear();
      for (std::size_t i = 0; i < days.size(); ++i) layout_.day_columns.push_back({columns[i], days[i]});
    }
    columns.clear();
    names.clear();
  }
}

}  // namespace horario::detail

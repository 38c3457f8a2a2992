#include "read/sheets/survey.hpp"

#include "base/parts.hpp"
#include "read/cells/meeting_text.hpp"
#include "read/cells/placeholders.hpp"
#include "read/cells/scan.hpp"

namespace horario::detail {
namespace {

/// Whether the first time in each cell is one that its row was read to have.
bool repeats_times(const Sheet& sheet, std::size_t column) {
  DayColumn days(false);
  std::size_t same = 0;
  std::size_t seen = 0;
  for (auto row = sheet.rows().begin(); row != sheet.rows().end() && seen < 200; ++row) {
    auto text = trim(sheet.table().at(*row, column));
    text = trim(text.substr(0, text.find('\n')));
    const CellParts parts = split_export_cell(text, days);
    const auto clock =
        parts.empty() ? parse_clock(split_date_and_clock(text).clock) : parts.front().span.start;
    if (!clock || (clock->minute == 0 && sheet.time(*row).sittings.empty())) continue;
    ++seen;
    const auto has_it = [&](const Sitting& s) {
      return (s.meeting.start - clock->minute) % half_a_day == 0 ||
             (s.meeting.end - clock->minute) % half_a_day == 0;
    };
    same += std::ranges::any_of(sheet.time(*row).sittings, has_it) ? 1 : 0;
  }
  return 10 * same >= 9 * seen;
}

Text may_hold(Field field) {
  if (field == Field::dates) return tr("may hold dates, but is not read");
  if (field == Field::professor) return tr("may hold professors, but is not read");
  if (field == Field::room) return tr("may hold rooms, but is not read");
  return tr("may hold times, but is not read");
}

void name_column(const Sheet& sheet, std::size_t column, Field field, std::vector<InputProblem>& list) {
  const auto heading = trim(sheet.heading(column));
  if (!heading.empty() && !list.empty() && list.back().row == 0 && list.back().column == heading) return;
  list.push_back(
      problem_at(sheet.file(), 0, heading.empty() ? std::to_string(column + 1) : std::string(heading), "",
                 may_hold(field),
                 heading.empty() ? tr("If it does, head it \"{}\"", name_of(field))
                                 : tr("If it does, add --column \"{}={}\"", name_of(field), heading)));
}

}  // namespace

Survey::Survey(const Sheet& of) : sheet(of) {
  constexpr std::size_t most_columns = 1'000;
  for (std::size_t column = 0; column < std::min(sheet.width(), most_columns); ++column)
    words_.emplace_back(sheet.heading(column));
  contents_.resize(words_.size());
}

const Contents& Survey::contents(std::size_t column) {
  std::optional<Contents>& known = contents_[std::min(column, width() - 1)];
  return known ? *known : known.emplace(sheet, column, days_);
}

bool Survey::is_free(std::size_t column) const {
  return !sheet.is_taken(column) && !words_[column].has(heading_words::aside);
}

int Survey::as_people(std::size_t column) {
  const Words& heading = words_[column];
  if (heading.has("load* type role rating* phone method mode status count rank dept department* college "
                  "percent* pct hours "
                  "consent approval permission code title gender"))
    return 0;
  const Contents& held = contents(column);
  const auto is_unit = [](std::string_view text) {
    return Words(text).has(
        "faculty school college department facultad faculdade science* ciencia* engineering arts studies "
        "business");
  };
  if (!heading.has(heading_words::person)) {
    const bool other = heading.has(heading_words::title) || heading.has(heading_words::course) ||
                       heading.has("campus city college dep*");
    return heading.only("first last name firstname lastname surname apellido*") &&
                   heading.has("last* surname apellido*")
               ? 2
           : !other && held.are(Content::surname_first) && held.distinct() > 1 ? 1
                                                                               : 0;
  }
  if (held.cells.empty() || held.are(Content::tick) || held.are_times() || held.mostly(is_unit, 30)) return 0;
  // A faculty may be a part of the university, of which there are few.
  if (heading.only("faculty") && held.cells.size() > 20 && held.distinct() <= 3 && !held.are(Content::name))
    return 0;
  const bool coded = held.are(Content::number) ||
                     held.mostly([](auto text) { return text.find('@') != text.npos; }) ||
                     heading.has("id netid uid");
  return coded                         ? (held.mostly([](auto text) { return text.size() > 3; }) ? 1 : 0)
         : heading.has("first* given") ? 2
                                       : 3;
}

int Survey::as_rooms(std::size_t column) {
  const Words& heading = words_[column];
  const bool named = heading.has(heading_words::room);
  if ((!named && !heading.has(heading_words::place)) ||
      heading.has("*cap* size seat* type tipo feature* attribute* characteristic* request* hora* dia data"))
    return 0;
  const Contents& held = contents(column);
  if (held.cells.empty() || held.are_times() || held.are(Content::date) || held.are(Content::tick, 100))
    return 0;
  const bool numbered =
      held.mostly([](auto text) { return Words(text).has_digit() || means_no_room(text); }, 50);
  // A location may be a campus, and in Portuguese an aula is a lesson.
  if (!numbered && (!named || heading.has("da de"))) return 0;
  return (named ? 2 : 1) + (held.are(Content::number, 50) ? 0 : 2);
}

bool is_export_heading(std::string_view heading) {
  namespace known = heading_words;
  constexpr std::size_t longest = 60;
  if (heading.empty() || heading.size() > longest) return false;
  const Words words(heading);
  const auto lists = {known::start,  known::end,    known::time,  known::days,    known::room, known::place,
                      known::person, known::course, known::title, known::section, known::key};
  return std::any_of(lists.begin(), lists.end(), [&](auto list) { return words.has(list); });
}

void report_unread_columns(Survey& survey, Layout& layout, Problems& problems) {
  const Sheet& sheet = survey.sheet;
  const auto any_row = [&](auto test) { return std::any_of(sheet.rows().begin(), sheet.rows().end(), test); };
  const bool timed = any_row([&](std::size_t row) { return sheet.time(row).written; });
  for (std::size_t column = 0; column < survey.width() && sheet.is_export(); ++column) {
    const Words& heading = survey.words(column);
    if (sheet.is_taken(column) || (!survey.is_free(column) && (!heading.has("exam* examen*") || !timed)))
      continue;
    const Contents& held = survey.contents(column);
    const bool obscure = !timed && heading.has(heading_words::time) && !held.are(Content::number) &&
                         !held.are(Content::date) &&
                         held.mostly([](auto text) { return Words(text).has_digit(); }, 50);
    if (timed && survey.is_free(column) &&
        ((held.are_times() && repeats_times(sheet, column)) ||
         (held.are(Content::days) && heading.has(heading_words::days)))) {
      layout.copies.push_back(column);
    } else if (held.are_times() || obscure) {
      name_column(sheet, column, held.are(Content::clock) ? Field::start : Field::time,
                  timed || sheet.refuses(Field::time) || sheet.refuses(Field::start) ? problems.warnings
                                                                                     : problems.errors);
    }
  }
  if (!timed) return;
  const auto is_dated_row = [&](std::size_t row) {
    return std::ranges::any_of(sheet.time(row).sittings, [](const Sitting& s) { return is_dated(s.dates); });
  };
  if (sheet.is_lenient() && !sheet.refuses(Field::dates) && !sheet.refuses(Field::first_date) &&
      !any_row(is_dated_row)) {
    const std::size_t column = survey.best([&](const Words& heading, std::size_t at) {
      return heading.has(heading_words::date) && survey.contents(at).mostly(has_a_digit) &&
                     survey.contents(at).distinct() > 1
                 ? 1
                 : 0;
    });
    if (column != no_column) name_column(sheet, column, Field::dates, problems.warnings);
  }
  if (!sheet.has(Field::professor) && !sheet.refuses(Field::professor)) {
    const std::size_t column = survey.best([&](const Words& heading, std::size_t at) {
      const bool other =
          heading.has(heading_words::title) || heading.has(heading_words::course) ||
          heading.has(
              "campus college school dep* program* status type mode* method session term subj* build*");
      return 2 * survey.as_people(at) + (!other && sheet.is_export() &&
                                                 survey.contents(at).are(Content::name) &&
                                                 survey.contents(at).distinct() > 1
                                             ? 1
                                             : 0);
    });
    if (column != no_column) name_column(sheet, column, Field::professor, problems.warnings);
  }
  if (!sheet.refuses(Field::room) && !any_row([&](std::size_t row) { return sheet.time(row).has_room(); }) &&
      !sheet.has(Field::room)) {
    const std::size_t column = survey.best([&](const Words& heading, std::size_t at) {
      const bool other = heading.has(heading_words::course) || heading.has(heading_words::section) ||
                         heading.has(heading_words::title) ||
                         heading.has("cod* clave sigla id term* sem* period* plan*");
      return 2 * survey.as_rooms(at) + (!other && sheet.is_export() &&
                                                survey.contents(at).are(Content::room) &&
                                                survey.contents(at).distinct() > 1
                                            ? 1
                                            : 0);
    });
    if (column != no_column) name_column(sheet, column, Field::room, problems.warnings);
  }
}

}  // namespace horario::detail

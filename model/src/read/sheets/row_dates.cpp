#include "read/sheets/row_dates.hpp"

#include "base/describe.hpp"
#include "base/parts.hpp"
#include "base/wording.hpp"
#include "read/cells/terms.hpp"
#include "read/cells/words.hpp"

namespace horario::detail {
namespace {

/// How well a style reads a meeting: its dates exist, hold its days, and are no longer than a year.
int fit_of(const WrittenMeeting& written, Days days, DateStyle style) {
  const auto dates = settle_dates(written.dates, style);
  if (!dates) return 0;
  if (!written.dates.first || !written.dates.last) return 8;
  const bool meets = days == 0 || (days_within(*dates) & days) != 0;
  const bool starts_on_weekday = (days_within({dates->first, dates->first}) & (days | 0x1f)) != 0;
  return 8 + (meets ? 2 : 0) + (dates->last - dates->first < 370 && starts_on_weekday ? 1 : 0);
}

/// The year that the sheet's term names; 0 if none.
int year_of_term(const Sheet& sheet, std::size_t row) {
  for (std::size_t column = 0; column < sheet.width(); ++column) {
    if (!Words(sheet.heading(column)).has("*term* year semest* period* ano")) continue;
    if (const int year = year_in(sheet.table().at(row, column))) return year;
  }
  return 0;
}

/// Gives weeks to the parts whose names hold dates, so that they can be told from those that have only a
/// code. Returns which they are.
std::vector<bool> fit_dated_parts(const std::vector<std::string_view>& names, DateStyle style,
                                  std::vector<Weeks>& weeks) {
  std::vector<DateRange> ranges;
  std::optional<DateRange> term;
  for (const auto name : names) {
    const auto written = find_dates(name);
    const DateRange range =
        ranges.emplace_back(written ? settle_dates(*written, style).value_or(DateRange{}) : DateRange{});
    if (is_dated(range))
      term = term ? DateRange{std::min(term->first, range.first), std::max(term->last, range.last)} : range;
  }
  const std::int64_t length = term ? std::int64_t{term->last} - term->first + 1 : 0;
  std::vector<bool> dated;
  for (std::size_t i = 0; i < ranges.size(); ++i) {
    dated.push_back(is_dated(ranges[i]));
    if (!term || !dated[i]) continue;
    const auto week = [&](std::int64_t date) {
      return Weeks{1} << (date - term->first) * weeks_in_term / length;
    };
    // Otherwise the dates do not span the term.
    weeks[i] = length > 12 * days_in_week ? 2 * week(ranges[i].last) - week(ranges[i].first) : all_weeks;
  }
  return dated;
}

/// Whether a row of a semester of our own says just when it runs, so that its part of term is only a label.
/// Unlike `odd` and `even`, numbered weeks do.
bool is_exact(const Sheet& sheet, std::size_t row) {
  if (sheet.is_export()) return false;
  for (const Field field : {Field::first_date, Field::last_date, Field::dates})
    if (!sheet.text(row, field).empty()) return true;
  return std::ranges::any_of(sheet.text(row, Field::weeks), is_digit);
}

}  // namespace

DateReader::DateReader(const Sheet& sheet, const WrittenSchedule& written, const std::vector<Days>& days,
                       Problems& problems)
    : sheet_(sheet), problems_(problems) {
  choose_style(written, days);
  if (sheet.has(Field::part_of_term)) read_parts_of_term();
}

void DateReader::choose_style(const WrittenSchedule& written, const std::vector<Days>& days) {
  std::vector<std::pair<const WrittenMeeting*, Days>> dated;
  for (std::size_t i = 0; i < days.size(); ++i)
    if (!written.meetings[i].dates.empty()) dated.emplace_back(&written.meetings[i], days[i]);
  for (const WrittenMeeting& untimed : written.untimed) dated.emplace_back(&untimed, 0);
  if (dated.empty()) return;
  const auto first_with = [&](auto test) -> const WrittenMeeting* {
    for (const auto& entry : dated)
      for (const auto& date : {entry.first->dates.first, entry.first->dates.last})
        if (date && test(*date)) return entry.first;
    return nullptr;
  };
  const WrittenMeeting* yearless = first_with([](WrittenDate date) { return date.year == 0; });
  const WrittenMeeting* reversible =
      first_with([](WrittenDate date) { return date.reversible && date.day != date.month; });
  const auto fit = [&](DateStyle style) {
    std::int64_t sum = 0;
    for (const auto& [meeting, own] : dated) sum += fit_of(*meeting, own, style);
    return sum;
  };
  const auto warn = [&](const WrittenMeeting& at, Text reason) {
    problems_.warnings.push_back(
        sheet_.problem(at.row, at.dates_column, std::move(reason), tr("Write dates like 2031-08-26")));
  };
  const Words heading(sheet_.heading(dated.front().first->dates_column));
  style_ = {heading.has("fecha* data inici* fin fim dia debut desde hasta"),
            yearless != nullptr ? year_of_term(sheet_, yearless->row) : 2000};
  const bool any_year = style_.year == 0;
  if (any_year) style_.year = 2028;
  if (reversible != nullptr) {
    const std::int64_t gain = fit({!style_.day_first, style_.year}) - fit(style_);
    style_.day_first = style_.day_first != (gain > 0);
    if (gain == 0)
      warn(*reversible, style_.day_first ? tr("is read with the day first, as are all dates")
                                         : tr("is read with the month first, as are all dates"));
  }
  // These years start on each day of the week.
  for (int year = 2027; any_year && year >= 2020; --year)
    if (fit({style_.day_first, year}) > fit(style_)) style_.year = year;
  if (any_year)
    warn(*yearless, tr("has no year, so such dates are taken to be in {}, whose weekdays fit", style_.year));

  // A column of single dates that are not the meetings' own, such as the day of the export.
  const std::size_t column = sheet_.column_of(Field::dates);
  std::size_t strays = 0;
  for (const auto& [meeting, own] : dated) {
    const auto range = settle_dates(meeting->dates, style_);
    strays += meeting->dates_column == column && range && own != 0 && days_within(*range) != own &&
                      range->first == range->last
                  ? 1
                  : 0;
  }
  if (2 * strays <= dated.size()) return;
  ignored_column_ = column;
  problems_.warnings.push_back(
      problem_at(sheet_.file(), 0, sheet_.heading(Field::dates), "",
                 tr("has dates that are not on the days of their rows, and is not read"),
                 tr("Correct them if they are the meetings' dates")));
}

DateRange DateReader::dates(const WrittenMeeting& written, Days days) const {
  if (written.dates.empty() || written.dates_column == ignored_column_) return {};
  auto range = settle_dates(written.dates, style_);
  if (!range) {
    problems_.warnings.push_back(
        sheet_.problem(written.row, written.dates_column,
                       tr("is no date, or comes before the first, so the row is taken to run all term"),
                       tr("Write dates like 2031-08-26")));
    return {};
  }
  if (days == 0 || (days_within(*range) & days) != 0) return *range;
  problems_.warnings.push_back(
      sheet_.problem(written.row, written.dates_column,
                     tr("leaves out every day on which the row meets, so its whole week is taken"),
                     tr("Correct the dates or the days")));
  while (days_within({range->first, range->first}) != 1) --range->first;
  range->last = std::max(range->last, range->first + days_in_week - 1);
  return *range;
}

void DateReader::read_parts_of_term() {
  std::vector<std::string_view> codes;
  for (const std::size_t row : sheet_.rows())
    if (const auto code = sheet_.text(row, Field::part_of_term);
        !code.empty() && parts_.try_emplace(code).second)
      codes.push_back(code);
  std::vector<Weeks> weeks = weeks_of_parts(codes);
  const std::vector<bool> dated = fit_dated_parts(codes, style_, weeks);
  Texts readings;
  std::vector<Weeks> told;
  for (std::size_t i = 0; i < codes.size(); ++i) {
    parts_[codes[i]] = weeks[i];
    if (dated[i] || weeks[i] == all_weeks ||
        (codes[i].size() > 12 && std::ranges::count(told, weeks[i]) != 0))
      continue;
    told.push_back(weeks[i]);
    readings.push_back(tr("\"{}\" as weeks {}", codes[i], format_weeks(weeks[i])));
  }
  if (!is_worth_a_warning(codes.size())) return;
  problems_.warnings.push_back(problem_at(
      sheet_.file(), 0, sheet_.heading(Field::part_of_term), "",
      readings.empty() ? tr("has parts of term with no dates, which are all taken to run at once")
                       : tr("has parts of term with no dates, and is read with {}, and any other as all term",
                            and_list(readings)),
      tr("To be exact, add columns \"first date\" and \"last date\", or \"weeks\"")));
}

/// Beside exact rows, the reading of so many `parts` of term matters only if it shortens another row.
bool DateReader::is_worth_a_warning(std::size_t parts) const {
  const auto& rows = sheet_.rows();
  if (std::ranges::none_of(rows, [&](std::size_t row) { return is_exact(sheet_, row); })) return parts > 1;
  return std::ranges::any_of(rows, [&](std::size_t row) { return weeks(row) != all_weeks; });
}

Weeks DateReader::weeks(std::size_t row) const {
  // A share of 16 weeks is a guess, so it must not cut weeks or dates that were typed.
  if (is_exact(sheet_, row)) return all_weeks;
  const auto found = parts_.find(sheet_.text(row, Field::part_of_term));
  return found == parts_.end() ? all_weeks : found->second;
}

}  // namespace horario::detail

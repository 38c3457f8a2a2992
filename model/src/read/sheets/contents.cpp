#include "read/sheets/contents.hpp"

#include "read/cells/cells.hpp"
#include "read/cells/meeting_text.hpp"
#include "read/cells/people.hpp"
#include "read/cells/placeholders.hpp"
#include "read/cells/scan.hpp"

namespace horario::detail {
namespace {

constexpr std::size_t sample_size = 40;

std::vector<std::string_view> sample_of(const Sheet& sheet, std::size_t column) {
  const std::vector<std::size_t>& rows = sheet.rows();
  const std::size_t stride = rows.size() / sample_size + 1;
  std::vector<std::string_view> cells;
  // Evenly spread rows first, and those between only if the column is sparse.
  for (std::size_t offset = 0, tried = 0;
       offset < stride && tried < 20 * sample_size && 2 * cells.size() < sample_size; ++offset) {
    for (std::size_t i = offset; i < rows.size(); i += stride) {
      const auto text = trim(sheet.table().at(rows[i], column));
      tried += text.empty() ? 0 : 1;
      if (!is_void(text)) cells.push_back(trim(text.substr(0, text.find('\n'))));
    }
  }
  return cells;
}

template <class Note>
void note_words(std::string_view text, Note note) {
  const auto digits = static_cast<std::size_t>(std::count_if(text.begin(), text.end(), is_digit));
  const auto letters =
      static_cast<std::size_t>(std::find_if_not(text.begin(), text.end(), is_letter) - text.begin());
  const Items words = split_list(text, " ");
  note(Content::subject, digits == 0 && text.size() <= 6 && letters >= 2 && is_capital_letter(text[1]));
  note(Content::code, letters >= 1 && letters <= 8 && digits >= 2 && text.size() <= 16 && words.size() <= 3);
  note(Content::room, digits >= 1 && digits <= 5 && text.size() <= 40 && letters != 0 &&
                          is_digit(text[text.size() - (is_letter(text.back()) && text.size() > 1 ? 2 : 1)]));
  const bool capitalised = digits == 0 && words.size() >= 2 && words.size() <= 5 &&
                           is_capital_letter(text[0]) && is_capital_letter(words.back()[0]);
  note(Content::name, capitalised);
  const auto comma = text.find(',');
  note(Content::surname_first,
       without_titles(text) != text ||
           (digits == 0 && words.size() <= 5 && comma != text.npos && is_capital_letter(text[0]) &&
            text.substr(0, comma).find(' ') == text.npos && std::ranges::any_of(text, is_small_letter)));
}

template <class Note>
void note_times(std::string_view text, DayColumn& days, Note note) {
  const auto [date, clock] = split_date_and_clock(text);
  const auto reading = parse_clock(clock);
  const bool moment = date && reading && reading->minute != 0;
  const bool is_date = !moment && parse_date(text) && (date || !reading);
  note(Content::clock, reading && !date);
  note(Content::moment, moment);
  note(Content::date, is_date);
  if (reading || is_date) return;
  const CellParts parts = split_export_cell(text, days);
  if (parts.empty()) return note(Content::date_range, find_dates(text).has_value());
  const bool has_days = !parts.front().days.empty();
  // A bare `1-4` is more often credits or weeks.
  const bool clear =
      text.find_first_of(":hHmM") != text.npos || std::count_if(text.begin(), text.end(), is_digit) >= 7;
  note(Content::schedule, has_days
                              ? days.could_be(parts.front().days) && (clear || parts.front().days.size() > 1)
                              : !parts.front().dates.empty());
  note(Content::span, !has_days && clear && parts.front().dates.empty());
}

}  // namespace

Contents::Contents(const Sheet& sheet, std::size_t column, DayColumn& days)
    : cells(sample_of(sheet, column)) {
  constexpr std::size_t longest = 400;
  const auto note = [&](Content content, bool is) {
    counts_[static_cast<std::size_t>(content)] += is ? 1 : 0;
  };
  std::size_t untimed = 0;
  for (const auto text : cells) {
    if (text.size() > longest) continue;
    note(Content::number, parse_amount(text).has_value());
    note(Content::tick, text.size() <= 9 && (is_tick(text) || is_no_tick(text)));
    note(Content::days, days.could_be(text));
    note_words(text, note);
    if (has_a_digit(text)) {
      note_times(text, days, note);
    } else if (text.size() <= 40 && means_no_time(text)) {
      ++untimed;
    }
  }
  // `Does Not Meet` does not count against a column of times.
  for (const Content content : {Content::clock, Content::span, Content::schedule, Content::days})
    if (std::size_t& count = counts_[static_cast<std::size_t>(content)]; count != 0) count += untimed;
}

bool Contents::are_times() const {
  return are(Content::schedule, 50) || are(Content::span, 50) ||
         (are(Content::clock) && !are(Content::number, 30));
}

std::size_t Contents::distinct() const {
  std::vector<std::string_view> sorted = cells;
  std::sort(sorted.begin(), sorted.end());
  return static_cast<std::size_t>(std::unique(sorted.begin(), sorted.end()) - sorted.begin());
}

bool is_tick(std::string_view text) {
  return !text.empty() && (place_in("x; y; yes; si; sí; sim; oui; 1; 1.0; true; *; ✓; ✔", lower_case(text)) ||
                           (is_day_heading(text) && !is_digit(text[0])));
}

bool is_no_tick(std::string_view text) {
  return place_in("n; no; 0; 0.0; false", lower_case(text)).has_value();
}

}  // namespace horario::detail

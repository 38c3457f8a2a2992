// Gives the same bytes to each parser of ours. libFuzzer calls it, and so does the test that replays its
// corpus.
#pragma once

#include <horario/model/check.hpp>
#include <utility>

#include "base/limits.hpp"
#include "base/strings.hpp"
#include "check/ctt_check.hpp"
#include "check/pins.hpp"
#include "read/cells/cells.hpp"
#include "read/cells/clock.hpp"
#include "read/cells/meeting_text.hpp"
#include "read/cells/people.hpp"
#include "read/cells/rule_phrase.hpp"
#include "read/cells/spoken_times.hpp"
#include "read/cells/terms.hpp"
#include "read/cells/weekdays.hpp"
#include "read/decode/charset.hpp"
#include "read/decode/column_uses.hpp"
#include "read/decode/csv.hpp"
#include "read/decode/separator.hpp"
#include "read/decode/shown_time.hpp"
#include "read/decode/worksheet.hpp"
#include "read/itc/read.hpp"
#include "read/semester/timetable_rows.hpp"
#include "write/fet/locked_file.hpp"

namespace horario::test {

inline detail::Table sheet_of(std::string_view xml, detail::Problems& problems) {
  const detail::SharedParts shared{
      {"weeks"},
      {{}, detail::NumberFormat("hh:mm"), detail::NumberFormat("d-mmm"), detail::NumberFormat("00")}};
  return detail::read_worksheet([&] { return std::exchange(xml, {}); }, shared, Text("book"), problems);
}

inline void parse_as_every_cell(std::string_view cell, detail::RulePhrases& phrases) {
  (void)detail::parse_count(cell);
  (void)detail::parse_amount(cell);
  (void)detail::parse_weeks(cell);
  (void)detail::is_nobody(cell);
  (void)detail::parse_clock(cell);
  detail::DayColumn days(cell.size() % 2 == 0);
  days.hear(cell);
  (void)days.read(cell);
  (void)detail::split_export_cell(cell, days);
  (void)detail::settle_dates({detail::parse_date(cell), detail::split_date_and_clock(cell).date},
                             {true, 2031});
  (void)detail::calendar_key(cell);
  (void)detail::parse_spoken_times(cell);
  (void)phrases.read(cell);
  detail::People people(cell.size() % 2 == 0);
  people.hear(cell);
  (void)people.read(cell);
  if (const auto span = detail::take_span(cell)) (void)detail::share_half(*span);
}

inline void show_in_format(std::string_view code) {
  const detail::NumberFormat format(code);
  const auto moment = detail::parse_iso_moment(code).value_or(detail::SheetTime{100'000});
  for (const double value : {730.0, 0.0, -0.045, 1e300}) {
    (void)detail::number_in_column(value, format, {});
    if (const auto* section = format.section_for(value).section) (void)detail::shown_moment(moment, *section);
  }
}

/// False if a table that was read does not come back the same from the CSV written for it.
inline bool survives_parsers(std::string_view bytes) {
  detail::Problems problems;
  show_in_format(bytes);
  try {
    if (bytes.starts_with('<')) (void)sheet_of(bytes, problems);
  } catch (const detail::Unreadable&) {
    return true;
  }
  const auto decoded = detail::decode_text(std::string(bytes), "text", problems);
  if (!decoded) return true;
  std::string_view text = *decoded;
  const char separator = detail::take_separator(text);
  const auto table = detail::split_csv(text, "text", problems, separator);
  if (!table) return true;
  const auto back = detail::split_csv(detail::join_csv(*table), "text", problems);
  if (!back || back->rows() != table->rows()) return false;
  detail::RulePhrases phrases;
  for (std::size_t row = 0; row < table->rows(); ++row) {
    for (std::size_t column = 0; column < table->width(row); ++column) {
      parse_as_every_cell(detail::trim(table->at(row, column)), phrases);
      if (back->at(row, column) != table->at(row, column)) return false;
    }
  }
  return true;
}

/// Reads the file as a curriculum-based problem, and as a solution of a fixed one.
inline void read_as_curriculum(const std::string& path) {
  detail::ctt::Problem fixed{"", 2, 3, {{"big", 25}}, {}, {{"ana"}}, {{"q1", {0}}}};
  fixed.add({"alg", 0, 0, 2, 2, 30, {1}});
  for (const bool as_problem : {true, false}) {
    try {
      as_problem ? (void)detail::ctt::read_problem(path) : (void)check(fixed, read_solution(fixed, path));
    } catch (const InputError& error) {
      (void)by_kind(error.problems(), 2);
    }
  }
}

/// Reads a FET file as a semester and as its timetable, and writes that back. False if the tables that were
/// made from it have an error, since the reader should have named the cause itself.
inline bool survives_as_fet(const std::string& path) {
  try {
    const Semester semester = read_semester(path, Purpose::solve);
    const Timetable timetable = detail::read_timetable_rows(semester, path, nullptr);
    (void)check(semester, timetable);
    (void)detail::to_fet(semester, timetable);
  } catch (const InputError& error) {
    return std::ranges::all_of(error.problems(),
                               [&](const InputProblem& one) { return one.file.empty() || one.file == path; });
  }
  return true;
}

/// Reads the file as a semester and as its timetable, or as a competition's problem and its solution.
inline void read_whole(const std::string& path, bool is_xml) {
  read_as_curriculum(path);
  try {
    if (is_xml) {
      (void)detail::itc::read_solution(detail::itc::read_problem(path), path);
      return;
    }
    const Semester semester = read_semester(path, Purpose::check);
    (void)detail::check_pins(semester, {});
    (void)check(semester, detail::read_timetable_rows(semester, path, nullptr));
  } catch (const InputError& error) {
    (void)by_kind(error.problems(), 2);
  }
}

}  // namespace horario::test

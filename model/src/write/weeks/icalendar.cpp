#include "write/weeks/icalendar.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <horario/model/printable.hpp>

#include "base/describe.hpp"
#include "read/cells/cells.hpp"
#include "write/weeks/audience.hpp"
#include "write/weeks/time_zone.hpp"

namespace horario::detail {
namespace {

namespace chrono = std::chrono;
/// Dates and times here are those of the wall clock, unless they end with Z.
using Date = chrono::sys_days;

struct TermDates {
  Date first;
  Date last;
  std::string zone;
};

Date read_date(const std::string& text, std::string_view option) {
  if (text.size() == 10 && text[4] == '-' && text[7] == '-') {
    const auto part = [&](std::size_t at, std::size_t size) {
      return parse_count(text.substr(at, size)).value_or(0);
    };
    const auto date = chrono::year(part(0, 4)) / part(5, 2) / part(8, 2);
    if (date.ok() && date.year() > chrono::year(1970) && date.year() < chrono::year(9000)) return date;
  }
  refuse_option(fmt::format("--{} \"{}\" is not a date", option, text),
                "Write year, month and day, like 2027-01-11");
}

TermDates read_term(const PublishOptions& options) {
  if (options.term_start.empty() || options.term_end.empty() || options.time_zone.empty()) {
    refuse_option("a calendar needs the first and last day of the term, and its time zone",
                  "Add them like --term-start 2027-01-11 --term-end 2027-05-07 --time-zone America/Chicago");
  }
  TermDates term{read_date(options.term_start, "term-start"), read_date(options.term_end, "term-end"),
                 options.time_zone};
  if (term.last < term.first || term.last - term.first >= chrono::weeks(63)) {
    refuse_option(fmt::format("--term-end {} is not in the 63 weeks from --term-start {}", options.term_end,
                              options.term_start),
                  "Correct one of the dates");
  }
  if (!is_time_zone(term.zone)) {
    refuse_option(fmt::format("--time-zone \"{}\" is not in this system's tz database", term.zone),
                  "Write a name like America/Mexico_City or Europe/Madrid");
  }
  return term;
}

std::string ics_time(chrono::sys_seconds time) {
  const auto day = chrono::floor<chrono::days>(time);
  const chrono::year_month_day date(day);
  const auto second = (time - day).count();
  return fmt::format("{:04}{:02}{:02}T{:02}{:02}{:02}", static_cast<int>(date.year()),
                     static_cast<unsigned>(date.month()), static_cast<unsigned>(date.day()), second / 3600,
                     second / 60 % 60, second % 60);
}

std::string ics_offset(chrono::seconds offset) {
  const auto minutes = chrono::abs(offset).count() / 60;
  return fmt::format("{}{:02}{:02}", offset.count() < 0 ? '-' : '+', minutes / 60, minutes % 60);
}

/// The format has no way to hold a control code other than a tab or a line end, so those are spelt out.
std::string ics_text(std::string_view text) {
  std::string escaped;
  const auto add = [&](char c) {
    if (c == '\\' || c == ';' || c == ',') escaped += '\\';
    escaped += c;
  };
  for (const char c : text) {
    if (c == '\n') {
      escaped += "\\n";
    } else if (c == '\t' || (static_cast<unsigned char>(c) >= ' ' && c != '\x7f')) {
      add(c);
    } else if (c != '\r') {
      for (const char shown : printable({&c, 1})) add(shown);
    }
  }
  return escaped;
}

/// Folds at 75 bytes, and never inside a character.
void add_content_line(std::string& text, std::string_view line) {
  for (std::size_t room = 75; line.size() > room; room = 74) {
    std::size_t cut = room;
    while (cut > room - 3 && (static_cast<unsigned char>(line[cut]) & 0xC0U) == 0x80) --cut;
    text.append(line.substr(0, cut)).append("\r\n ");
    line.remove_prefix(cut);
  }
  text.append(line).append("\r\n");
}

void add_zone(std::string& text, const TermDates& term) {
  const auto changes = observances(term.zone, term.first - chrono::days(2), term.last + chrono::days(2));
  text += fmt::format("BEGIN:VTIMEZONE\r\nTZID:{}\r\n", term.zone);
  auto before = changes.front().offset;
  for (const auto& [since, offset, daylight] : changes) {
    text += fmt::format("BEGIN:{0}\r\nDTSTART:{1}\r\nTZOFFSETFROM:{2}\r\nTZOFFSETTO:{3}\r\nEND:{0}\r\n",
                        daylight ? "DAYLIGHT" : "STANDARD", ics_time(since + before), ics_offset(before),
                        ics_offset(offset));
    before = offset;
  }
  text += "END:VTIMEZONE\r\n";
}

/// A meeting's dates from its first to its last, and those among them that its weeks leave out.
struct Series {
  std::vector<Date> dates;
  std::vector<Date> skipped;
};

Series series_of(const TermDates& term, Days days, Weeks weeks) {
  const Date monday = term.first - (chrono::weekday(term.first) - chrono::Monday);
  Series series;
  for (Date date = term.first; date <= term.last; date += chrono::days(1)) {
    const auto day = (date - monday).count();
    if ((days >> day % days_in_week & 1) == 0) continue;
    const bool meets = (weeks >> day / days_in_week & 1) != 0;
    if (!meets && series.dates.empty()) continue;
    series.dates.push_back(date);
    if (!meets) series.skipped.push_back(date);
  }
  while (!series.skipped.empty() && series.skipped.back() == series.dates.back()) {
    series.skipped.pop_back();
    series.dates.pop_back();
  }
  return series;
}

/// FNV-1a of what names the event. Its time is left out, so that a moved class keeps its id.
std::string event_id(const Section& section, std::size_t meeting, const TermDates& term) {
  std::uint64_t hash = 0xcbf29ce484222325U;
  for (const char c : fmt::format("{}:{}{}", section.course.size(), section.course, section.name))
    hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001b3U;
  return fmt::format("{}-{:016x}-{}@horario", ics_time(term.first).substr(0, 8), hash, meeting + 1);
}

std::string weekly_rule(Days days, std::size_t count) {
  std::string list;
  for (int day = 0; day < days_in_week; ++day) {
    if ((days >> day & 1) != 0) list.append(list.empty() ? "" : ",").append("MOTUWETHFRSASU", 2 * day, 2);
  }
  return fmt::format("RRULE:FREQ=WEEKLY;BYDAY={};COUNT={}", list, count);
}

void add_events(std::string& text, const Semester& semester, Id id, const Placement& placement,
                const TermDates& term) {
  const auto add = [&](const std::string& line) { add_content_line(text, line); };
  const auto add_time = [&](const char* name, Date date, Minute time) {
    add(fmt::format("{};TZID={}:{}", name, term.zone, ics_time(date + chrono::minutes(time))));
  };
  for (std::size_t i = 0; i < placement.block.size(); ++i) {
    const Meeting& meeting = placement.block[i];
    const Series series = series_of(term, meeting.days, semester.sections[id].weeks);
    if (series.dates.empty()) continue;
    add("BEGIN:VEVENT");
    add("UID:" + event_id(semester.sections[id], i, term));
    add("DTSTAMP:" + ics_time(term.first) + 'Z');
    add_time("DTSTART", series.dates.front(), meeting.start);
    add_time("DTEND", series.dates.front(), meeting.end);
    add(weekly_rule(meeting.days, series.dates.size()));
    for (const Date date : series.skipped) add_time("EXDATE", date, meeting.start);
    add("SUMMARY:" + ics_text(section_label(semester, id)));
    if (!placement.room.empty()) add("LOCATION:" + ics_text(placement.room));
    if (const auto names = professor_names(semester, id); !names.empty())
      add("DESCRIPTION:" + ics_text(names));
    add("END:VEVENT");
  }
}

}  // namespace

std::string to_ics(const Semester& semester, const Timetable& timetable, const PublishOptions& options) {
  const TermDates term = read_term(options);
  const Audience audience = chosen_audience(semester, options);
  std::string text = "BEGIN:VCALENDAR\r\nVERSION:2.0\r\nPRODID:-//Horario//Timetable//EN\r\n";
  add_content_line(text, "X-WR-CALNAME:" + ics_text(audience.name));
  add_zone(text, term);
  for (const Id id : audience.sections) add_events(text, semester, id, timetable.placements.at(id), term);
  return text + "END:VCALENDAR\r\n";
}

void check_term(const PublishOptions& options) { read_term(options); }

}  // namespace horario::detail

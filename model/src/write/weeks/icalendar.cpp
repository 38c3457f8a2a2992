#include "write/weeks/icalendar.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <horario/model/detail/problem.hpp>

#include "base/candidates.hpp"
#include "base/describe.hpp"
#include "base/parts.hpp"
#include "base/strings.hpp"
#include "read/cells/cells.hpp"
#include "write/tables/section_cells.hpp"
#include "write/weeks/audience.hpp"
#include "write/weeks/ics_lines.hpp"
#include "write/weeks/revisions.hpp"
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
  refuse("", tr("--{} \"{}\" is not a date", option, text), tr("Write year, month and day, like 2027-01-11"));
}

TermDates read_term(const PublishOptions& options) {
  if (options.term_start.empty() || options.term_end.empty() || options.time_zone.empty()) {
    refuse("", tr("a calendar needs the first and last day of the term, and its time zone"),
           tr("Add them like --term-start 2027-01-11 --term-end 2027-05-07 --time-zone America/Chicago"));
  }
  TermDates term{read_date(options.term_start, "term-start"), read_date(options.term_end, "term-end"),
                 options.time_zone};
  if (term.last < term.first || term.last - term.first >= chrono::weeks(63)) {
    refuse(
        "",
        tr("--term-end {} is not in the 63 weeks from --term-start {}", options.term_end, options.term_start),
        tr("Correct one of the dates"));
  }
  if (chrono::year_month_day(term.last).year() >= end_of_zones) {
    refuse("", tr("--term-end {} is too far ahead for its time zone to be known", options.term_end),
           tr("Correct one of the dates"));
  }
  if (!is_time_zone(term.zone)) {
    refuse("", tr("--time-zone \"{}\" is not in this system's tz database", term.zone),
           tr("Write a name like America/Mexico_City or Europe/Madrid"));
  }
  return term;
}

std::string ics_offset(chrono::seconds offset) {
  const auto minutes = chrono::abs(offset).count() / 60;
  return fmt::format("{}{:02}{:02}", offset.count() < 0 ? '-' : '+', minutes / 60, minutes % 60);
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

/// A meeting's dates from its first to its last, and those among them that its weeks or a holiday leave out.
struct Series {
  std::vector<Date> dates;
  std::vector<Date> skipped;
};

/// Weeks run from Monday. A term that opens on a weekend has them run from that day, or week 1 would be over
/// before the first weekday.
Date start_of_week_1(const TermDates& term) {
  const auto since_monday = chrono::weekday(term.first) - chrono::Monday;
  return since_monday >= chrono::Saturday - chrono::Monday ? term.first : term.first - since_monday;
}

Series series_of(const TermDates& term, Days days, const Section& section,
                 std::span<const DateRange> holidays) {
  const Weeks weeks = section.weeks;
  const Date origin = start_of_week_1(term);
  Series series;
  for (Date date = term.first; date <= term.last; date += chrono::days(1)) {
    const auto number = static_cast<std::int32_t>(date.time_since_epoch().count());
    if (!covers(section.dates, {number, number})) continue;
    if ((days >> (chrono::weekday(date) - chrono::Monday).count() & 1) == 0) continue;
    const bool meets = (weeks >> (date - origin).count() / days_in_week & 1) != 0 &&
                       std::ranges::none_of(holidays, [&](DateRange holiday) {
                         return covers(holiday, {number, number});
                       });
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

/// FNV-1a, which is the same on every machine.
std::uint64_t uid_hash(std::string_view text) {
  std::uint64_t hash = 0xcbf29ce484222325U;
  for (const char c : text) hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001b3U;
  return hash;
}

/// Time and room are left out, so that a moved class keeps its UID.
std::string uid_stem(const Section& section, std::size_t meeting, const TermDates& term) {
  return fmt::format("{}-{:016x}-{}", ics_time(term.first).substr(0, 8),
                     uid_hash(fmt::format("{}:{}{}", section.course.size(), section.course, section.name)),
                     meeting + 1);
}

/// A semester names no department, so each section's professors stand for it, or else its programs.
std::vector<std::string> uid_owners(const Semester& semester) {
  // Sums, so that the order of the names does not count.
  std::vector<std::uint64_t> sums(semester.sections.size());
  for (Id id = 0; id < sums.size(); ++id) {
    for (const Id professor : semester.sections[id].professors)
      sums[id] += uid_hash(name_key(semester.professors[professor]));
  }
  for (const Cohort& cohort : semester.cohorts) {
    const std::uint64_t program = uid_hash(name_key(cohort.program));
    for (const Ids& course : cohort.courses)
      for (const Id id : course) sums[id] += semester.sections[id].professors.empty() ? program : 0;
  }
  std::vector<std::string> owners;
  for (const std::uint64_t sum : sums) owners.push_back(fmt::format("{:016x}", sum));
  return owners;
}

std::string weekly_rule(Days days, std::size_t count) {
  std::string list;
  for (int day = 0; day < days_in_week; ++day) {
    if ((days >> day & 1) != 0) list.append(list.empty() ? "" : ",").append("MOTUWETHFRSASU", 2 * day, 2);
  }
  return fmt::format("RRULE:FREQ=WEEKLY;BYDAY={};COUNT={}", list, count);
}

/// One for each meeting that has a date in the term.
std::vector<CalendarEvent> events_of(const Semester& semester, Id id, const Timetable& timetable,
                                     const TermDates& term, const std::string& owner) {
  std::vector<CalendarEvent> events;
  const auto add = [&](std::string line) { events.back().lines.push_back(std::move(line)); };
  const auto add_time = [&](const char* name, Date date, Minute time) {
    add(fmt::format("{};TZID={}:{}", name, term.zone, ics_time(date + chrono::minutes(time))));
  };
  // The meetings of a section are numbered through all its parts.
  std::size_t count = 0;
  for (Id part = first_part(semester, id); part < id; ++part) count += stays_of(timetable, part).size();
  for (const auto& [meeting, room] : stays_of(timetable, id)) {
    const std::size_t i = count++;
    const Series series = series_of(term, meeting.days, semester.sections[id], semester.holidays);
    if (series.dates.empty()) continue;
    events.push_back({uid_stem(semester.sections[id], i, term), owner, {}});
    add_time("DTSTART", series.dates.front(), meeting.start);
    add_time("DTEND", series.dates.front(), meeting.end);
    add(weekly_rule(meeting.days, series.dates.size()));
    for (const Date date : series.skipped) add_time("EXDATE", date, meeting.start);
    add("SUMMARY:" + ics_text(section_label(semester, id)));
    if (!room.empty()) add("LOCATION:" + ics_text(room));
    if (const auto names = professor_names(semester, semester.sections[id]); !names.empty())
      add("DESCRIPTION:" + ics_text(names));
  }
  return events;
}

}  // namespace

std::string to_ics(const Semester& semester, const Timetable& timetable, const PublishOptions& options) {
  const TermDates term = read_term(options);
  const auto with_appointed = staffed(semester, timetable);
  const Audience audience = chosen_audience(*with_appointed, options);
  const Revisions revisions(options.replaces);
  const auto owners = uid_owners(semester);
  std::string text = "BEGIN:VCALENDAR\r\nVERSION:2.0\r\nPRODID:-//Horario//Timetable//EN\r\n";
  add_content_line(text, "X-WR-CALNAME:" + ics_text(audience.name));
  add_zone(text, term);
  for (const Id id : audience.sections) {
    for (const auto& event : events_of(*with_appointed, id, timetable, term, owners[id]))
      revisions.add_event(text, event);
  }
  return text + "END:VCALENDAR\r\n";
}

std::vector<InputProblem> dateless_sections(const Semester& semester, const Timetable& timetable,
                                            const PublishOptions& options) {
  const TermDates term = read_term(options);
  std::vector<InputProblem> warnings;
  for (const Id id : std::vector(chosen_audience(*staffed(semester, timetable), options).sections)) {
    const Placement& placement = timetable.placements.at(id);
    if (placement.block.empty() || !events_of(semester, id, timetable, term, {}).empty()) continue;
    warnings.push_back(
        problem_of("",
                   tr("{} has no date in the term, from {} to {}, and is left out of the calendar",
                      section_label(semester, id), options.term_start, options.term_end),
                   tr("Check its weeks, dates and days, and --term-start and --term-end")));
  }
  return warnings;
}

void check_term(const PublishOptions& options) {
  read_term(options);
  static_cast<void>(Revisions(options.replaces));
}

}  // namespace horario::detail

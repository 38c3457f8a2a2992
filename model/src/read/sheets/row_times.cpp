#include "read/sheets/row_times.hpp"

#include <unordered_set>

#include "base/describe.hpp"
#include "base/parts.hpp"
#include "base/wording.hpp"
#include "read/cells/rooms.hpp"
#include "read/sheets/record.hpp"
#include "read/sheets/row_dates.hpp"

namespace horario::detail {
namespace {

constexpr int night_end = 6 * 60;

bool has_spanish_heading(const Sheet& sheet) {
  const auto heading = plain_words(sheet.heading(sheet.has(Field::days) ? Field::days : Field::time));
  return heading.starts_with("dia") || heading.starts_with("hora");
}

class ScheduleReader {
 public:
  ScheduleReader(const Sheet& sheet, const Schema& schema, Problems& problems)
      : sheet_(sheet),
        of_sections_(schema.may_be_export),
        problems_(problems),
        days_(has_spanish_heading(sheet)),
        written_(gather_meetings(sheet, schema.takes(Field::from) ? Field::from : Field::start,
                                 schema.takes(Field::from) ? Field::to : Field::end, days_, problems)),
        times_(sheet.table().rows()) {}

  std::vector<RowTime> read() {
    std::vector<WrittenMeeting>& all = written_.meetings;
    std::vector<Days> days;
    days.reserve(all.size());
    for (const WrittenMeeting& written : all)
      days.push_back(written.days.empty() ? written.column_days : settle_days(written));
    const DateReader dates(sheet_, written_, days, problems_);
    for (const std::size_t row : sheet_.rows()) {
      times_[row].written = written_.written[row];
      times_[row].weeks = dates.weeks(row);
    }
    for (const WrittenMeeting& untimed : written_.untimed)
      times_[untimed.row].dates = dates.dates(untimed, 0);
    for (std::size_t i = 0; i < all.size(); ++i) {
      WrittenMeeting& written = all[i];
      Sitting sitting{{days[i]},
                      std::move(written.rooms),
                      dates.dates(written, days[i]),
                      written.weeks & dates.weeks(written.row),
                      written.group};
      if (written.days.empty() && days[i] == 0) sitting.meeting.days = day_of_date(written, sitting.dates);
      settle(written, std::move(sitting));
      if (copy_.empty() || (i + 1 < all.size() && all[i + 1].row == written.row)) continue;
      if (copy_ != times_[written.row].meetings && !times_[written.row].meetings.empty())
        error(written.row, written.end_column, tr("contradicts the start and end of its row"),
              tr("Correct one, or clear it"));
      copy_.clear();
    }
    return std::move(times_);
  }

 private:
  using Half = ClockReading::Half;

  Days day_of_date(const WrittenMeeting& written, DateRange& dates) {
    // An end at midnight is on the next date.
    if (is_dated(dates) && std::int64_t{dates.last} - dates.first <= 1)
      return days_within(dates = {dates.first, dates.first});
    error(written.row, written.dates_column, tr("is not one date, and the row names no days"),
          tr("Add a column of days, or --column \"days=HEADING\""));
    return 0;
  }

  void settle(const WrittenMeeting& written, Sitting sitting) {
    constexpr int evening = 18 * 60;
    auto [start, end] = settle_hours(written);
    if (end == 0 && start >= half_a_day + 60) end = minutes_in_day;
    if (sheet_.is_lenient() && written.span.end.half == Half::marked && end < start && start < evening &&
        end + half_a_day > start && end < night_end) {
      end += half_a_day;
      problems_.warnings.push_back(sheet_.problem(written.row, written.end_column,
                                                  tr("comes before the start, and is read as pm"),
                                                  tr("Check am and pm")));
    }
    const bool passes_midnight = start >= evening && start < minutes_in_day && end <= night_end;
    if (start >= end && !(passes_midnight && of_sections_)) {
      return error(written.row, written.end_column,
                   passes_midnight ? tr("passes midnight")
                   : end < start   ? tr("ends before it starts, at {}", format_time(start))
                                   : tr("ends when it starts, at {}", format_time(start)),
                   passes_midnight ? tr("End it at 24:00, and give the rest a row of its own")
                   : written.span.end.half == Half::marked
                       ? tr("Check am and pm: just after noon is 12:15 pm")
                       : tr("Write one in the afternoon as 13:00 or 1:00 pm"));
    }
    const unsigned days = sitting.meeting.days;
    if (days == 0) return;
    if (of_sections_ && start != 0 && start < night_end && written.span.start.half != Half::open) {
      problems_.warnings.push_back(sheet_.problem(
          written.row, written.end_column,
          tr("is a meeting at night, from {}, which is likely a slip for the afternoon", format_time(start)),
          tr("Check am and pm")));
    }
    sitting.meeting = {static_cast<Days>(days), start, passes_midnight ? Minute{minutes_in_day} : end};
    if (passes_midnight) {
      Sitting rest = sitting;
      rest.meeting = {static_cast<Days>((days << 1 | days >> 6) & every_day), 0, end};
      if (rest.dates.first != DateRange{}.first) ++rest.dates.first;
      if (rest.dates.last != DateRange{}.last) ++rest.dates.last;
      add(written, std::move(rest));
    }
    add_by_day(written, std::move(sitting));
  }

  /// A list of rooms may say which is for which day.
  void add_by_day(const WrittenMeeting& written, Sitting sitting) {
    if (!sheet_.is_export() || sitting.rooms.find(':') == std::string::npos)
      return add(written, std::move(sitting));
    const std::string listed = std::exchange(sitting.rooms, "");
    Days housed = 0;
    for (const auto item : split_list(listed)) {
      const auto own = parse_room_of_day(item);
      if (!own) sitting.rooms.append(sitting.rooms.empty() ? "" : "; ").append(item);
      if (!own || (own->day & sitting.meeting.days) == 0 ||
          own->start.value_or(sitting.meeting.start) != sitting.meeting.start)
        continue;
      Sitting one = sitting;
      housed |= one.meeting.days = own->day;
      one.rooms = own->room;
      add(written, std::move(one));
    }
    sitting.meeting.days &= static_cast<Days>(~housed);
    if (sitting.meeting.days != 0) add(written, std::move(sitting));
  }

  void add(const WrittenMeeting& written, Sitting sitting) {
    RowTime& time = times_[written.row];
    Block& block = written.is_copy ? copy_ : time.meetings;
    if (sheet_.is_lenient()) {
      unite(block, sitting.meeting);
    } else if (!add_meeting(block, sitting.meeting)) {
      return error(written.row, written.end_column, tr("overlaps another meeting of its row"),
                   tr("Keep only one of them"));
    }
    if (of_sections_ && !written.is_copy) time.sittings.push_back(std::move(sitting));
  }

  Days settle_days(const WrittenMeeting& written) {
    const auto [days, rival, likely] = days_.read(written.days);
    const auto problem = [&](Text reason, Text fix) {
      InputProblem found =
          sheet_.problem(written.row, written.days_column, std::move(reason), std::move(fix));
      found.value = written.days;
      return found;
    };
    if (days == 0) {
      problems_.errors.push_back(
          problem(tr("is not a list of days"), tr("Write days like Mon Wed Fri, MWF or Lu Mi Vi")));
    } else if (rival != 0 && doubted_.insert(written.days).second) {
      (likely ? problems_.warnings : problems_.errors)
          .push_back(problem(likely
                                 ? tr("is read as {}, but could mean {}", days_text(days), days_text(rival))
                                 : tr("could mean {} or {}, and no other row tells which", days_text(days),
                                      days_text(rival)),
                             tr("Name each of its days, like Tue Thu or Mar Jue, wherever it appears")));
    }
    return likely ? days : Days{0};
  }

  /// Without am, pm or any sign of the 24-hour clock, the day is taken to run from 7 to 7.
  std::pair<Minute, Minute> settle_hours(const WrittenMeeting& written) {
    constexpr int dawn = 7 * 60;
    auto [start, end] = written.span;
    const bool open = start.half == Half::open && end.half == Half::open;
    if (open && !written_.full_clock) {
      if (start.minute < dawn) start.minute += half_a_day;
      if (end.minute < start.minute && end.minute < half_a_day) end.minute += half_a_day;
    }
    const std::pair hours(static_cast<Minute>(start.minute), static_cast<Minute>(end.minute));
    const bool doubtful =
        open && (written_.marked_clock || start.minute < night_end || end.minute != written.span.end.minute);
    if (doubtful && hours.first < hours.second && !std::exchange(hours_doubted_, true)) {
      problems_.warnings.push_back(sheet_.problem(
          written.row, written.end_column,
          tr("has no am or pm, and the meeting is read as {} to {}; {}", format_time(hours.first),
             format_time(hours.second),
             written_.full_clock ? tr("all such times are read on the 24-hour clock")
                                 : tr("all such meetings are taken to start between 07:00 and 18:59")),
          tr("Add am and pm, or write times like 07:00 and 13:00")));
    }
    return hours;
  }

  void error(std::size_t row, std::size_t column, Text reason, Text fix) {
    problems_.errors.push_back(sheet_.problem(row, column, std::move(reason), std::move(fix)));
  }

  const Sheet& sheet_;
  bool of_sections_;
  Problems& problems_;
  DayColumn days_;
  WrittenSchedule written_;
  std::vector<RowTime> times_;
  Block copy_;
  std::unordered_set<std::string_view> doubted_;
  bool hours_doubted_ = false;
};

}  // namespace

std::vector<RowTime> read_schedule(const Sheet& sheet, const Schema& schema, Problems& problems) {
  return ScheduleReader(sheet, schema, problems).read();
}

}  // namespace horario::detail

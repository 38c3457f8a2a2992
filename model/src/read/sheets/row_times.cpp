#include "read/sheets/row_times.hpp"

#include <fmt/core.h>

#include <unordered_set>

#include "base/describe.hpp"
#include "read/cells/clock.hpp"
#include "read/cells/weekdays.hpp"
#include "read/sheets/record.hpp"

namespace horario::detail {
namespace {

/// A meeting as it is written.
struct WrittenMeeting {
  std::size_t row = 0;
  std::string_view days;
  Days column_days = 0;  ///< From columns named after days, in place of `days`.
  ClockSpan span;
  std::size_t days_column = 0;
  std::size_t end_column = 0;
  bool is_copy = false;  ///< The row also has a start and an end, which must say the same.
};

struct CellPart {
  std::string_view days;
  ClockSpan span;
};
using CellParts = boost::container::small_vector<CellPart, 2>;

/// `MW 9-9:50; F 10-12`, `9-9:50 MW` or `9-9:50`. Empty if malformed.
CellParts split_schedule_cell(std::string_view text) {
  const auto strip = [](std::string_view part) {
    return trim(part.substr(std::min(part.find_first_not_of(" \t\r\n,;/|()"), part.size())));
  };
  CellParts parts;
  while (true) {
    const auto lead = text.substr(0, text.find_first_of("0123456789"));
    if (lead.size() == text.size()) break;
    text.remove_prefix(lead.size());
    const auto span = take_span(text);
    if (!span) return {};
    parts.push_back({strip(lead), *span});
  }
  if (parts.empty() || strip(text).empty()) return parts;
  if (!parts.front().days.empty()) return {};
  for (std::size_t i = 0; i < parts.size(); ++i)
    parts[i].days = i + 1 < parts.size() ? parts[i + 1].days : strip(text);
  return parts;
}

bool has_spanish_heading(const Sheet& sheet) {
  const auto heading = plain_words(sheet.heading(sheet.has(Field::days) ? Field::days : Field::time));
  return heading.starts_with("dia") || heading.starts_with("hora");
}

class ScheduleReader {
 public:
  ScheduleReader(const Sheet& sheet, Field start, Field end, Problems& problems)
      : sheet_(sheet),
        start_(start),
        end_(end),
        problems_(problems),
        days_(has_spanish_heading(sheet)),
        times_(sheet.table().rows()) {}

  std::vector<RowTime> read() {
    for (const std::size_t row : sheet_.rows()) gather(row);
    Block copy;
    for (std::size_t i = 0; i < written_.size(); ++i) {
      const WrittenMeeting& written = written_[i];
      const Meeting meeting = settle(written);
      if (meeting.days != 0 && !add_meeting(written.is_copy ? copy : times_[written.row].meetings, meeting))
        error(written.row, written.end_column, "overlaps another meeting of its row",
              "Keep only one of them");
      if (copy.empty() || (i + 1 < written_.size() && written_[i + 1].row == written.row)) continue;
      if (copy != times_[written.row].meetings && !times_[written.row].meetings.empty())
        error(written.row, written.end_column, "contradicts the start and end of its row",
              "Correct one, or clear it");
      copy.clear();
    }
    return std::move(times_);
  }

 private:
  using Half = ClockReading::Half;

  /// Blank if it says that there is no time yet.
  std::string_view cell(std::size_t row, std::size_t column) {
    const auto text = trim(sheet_.table().at(row, column));
    if (!is_unset(text)) return text;
    arranged_ = true;
    return {};
  }

  void gather(std::size_t row) {
    arranged_ = false;
    const std::size_t errors_before = problems_.errors.size();
    const std::size_t written_before = written_.size();
    WrittenMeeting base{row, {}, 0, {}, sheet_.column_of(Field::days), sheet_.column_of(end_)};
    base.days = cell(row, base.days_column);
    for (const auto& [column, day] : sheet_.day_columns()) {
      const auto text = cell(row, column);
      if (is_tick(text)) {
        base.column_days |= day;
      } else if (!text.empty() && !place_in("n; no; 0; false", lower_case(text))) {
        gather_cell({row, {}, day, {}, column, column}, column);
      }
    }
    const auto time = cell(row, sheet_.column_of(Field::time));
    const auto start = cell(row, sheet_.column_of(start_));
    const auto end = cell(row, sheet_.column_of(end_));
    if (end.empty() && !split_schedule_cell(start).empty()) {
      gather_cell(base, sheet_.column_of(start_));
    } else if (!start.empty() || !end.empty()) {
      if (time.empty() || !base.days.empty() || base.column_days != 0) gather_pair(base, start, end);
      base.is_copy = written_.size() > written_before;
    } else if (time.empty() && !split_schedule_cell(base.days).empty()) {
      gather_cell({row, {}, 0, {}, base.days_column}, base.days_column);
    } else if (time.empty() && !arranged_ && written_.size() == written_before &&
               (!base.days.empty() || base.column_days != 0)) {
      blank(row, sheet_.has(Field::time) ? Field::time : start_);
    }
    if (!time.empty()) gather_cell(base, sheet_.column_of(Field::time));
    times_[row].written = written_.size() > written_before || problems_.errors.size() > errors_before;
  }

  static bool is_tick(std::string_view text) {
    return !text.empty() && (place_in("x; y; yes; si; sí; 1; true; *; ✓; ✔", lower_case(text)) ||
                             (is_day_heading(text) && !is_digit(text[0])));
  }

  void gather_pair(WrittenMeeting written, std::string_view start, std::string_view end) {
    const auto clock = [&](Field field, std::string_view text) {
      const auto reading = parse_clock(text);
      if (text.empty()) {
        blank(written.row, field);
      } else if (!reading) {
        error(written.row, sheet_.column_of(field), "is not a time", "Write it like 07:00, 15:30 or 3:30 pm");
      }
      return reading;
    };
    const auto first = clock(start_, start);
    const auto last = clock(end_, end);
    if (!first || !last) return;
    written.span = {*first, *last};
    add(written);
  }

  void gather_cell(WrittenMeeting written, std::size_t column) {
    const CellParts parts = split_schedule_cell(cell(written.row, column));
    if (parts.empty())
      error(written.row, column, "is not a span of time", "Write it like 07:00-08:15 or MWF 1:00-1:50 pm");
    const Items lines = split_list(written.days, ";\n");
    written.end_column = column;
    for (std::size_t i = 0; i < parts.size(); ++i) {
      if (!parts[i].days.empty()) {
        written.days = parts[i].days;
        written.days_column = column;
      } else if (lines.size() == parts.size()) {
        written.days = lines[i];
      }
      written.span = parts[i].span;
      add(written);
    }
  }

  void add(WrittenMeeting written) {
    if (written.days.empty() && written.column_days == 0) return blank(written.row, Field::days);
    if (!written.days.empty()) days_.hear(written.days);
    for (const ClockReading& clock : {written.span.start, written.span.end})
      full_clock_ = full_clock_ || clock.half == Half::full;
    written.span = share_half(written.span);
    marked_clock_ = marked_clock_ || written.span.start.half == Half::marked;
    written_.push_back(written);
  }

  /// On no days if it is at fault.
  Meeting settle(const WrittenMeeting& written) {
    const Days days = written.days.empty() ? written.column_days : settle_days(written);
    const auto [start, end] = settle_hours(written);
    if (start < end) return {days, start, end};
    error(written.row, written.end_column,
          fmt::format("ends {} it starts, at {}", end < start ? "before" : "when", format_time(start)),
          written.span.end.half == Half::marked ? "Check am and pm: just after noon is 12:15 pm"
                                                : "Write one in the afternoon as 13:00 or 1:00 pm");
    return {};
  }

  Days settle_days(const WrittenMeeting& written) {
    const auto [days, rival, likely] = days_.read(written.days);
    const auto problem = [&](std::string reason, std::string fix) {
      InputProblem found =
          sheet_.problem(written.row, written.days_column, std::move(reason), std::move(fix));
      found.value = written.days;
      return found;
    };
    if (days == 0) {
      problems_.errors.push_back(
          problem("is not a list of days", "Write days like Mon Wed Fri, MWF or Lu Mi Vi"));
    } else if (rival != 0 && doubted_.insert(written.days).second) {
      (likely ? problems_.warnings : problems_.errors)
          .push_back(
              problem(fmt::format(fmt::runtime(likely ? "is read as {}, but could mean {}"
                                                      : "could mean {} or {}, and no other row tells which"),
                                  format_days(days), format_days(rival)),
                      "Name each of its days, like Tue Thu or Mar Jue, wherever it appears"));
    }
    return likely ? days : Days{0};
  }

  /// Without am, pm or any sign of the 24-hour clock, the day is taken to run from 7 to 7.
  std::pair<Minute, Minute> settle_hours(const WrittenMeeting& written) {
    constexpr int dawn = 7 * 60;
    constexpr int night_end = 6 * 60;
    constexpr int half_day = minutes_in_day / 2;
    auto [start, end] = written.span;
    const bool open = start.half == Half::open && end.half == Half::open;
    if (open && !full_clock_) {
      if (start.minute < dawn) start.minute += half_day;
      if (end.minute < start.minute && end.minute < half_day) end.minute += half_day;
    }
    const std::pair hours(static_cast<Minute>(start.minute), static_cast<Minute>(end.minute));
    const bool doubtful =
        open && (marked_clock_ || start.minute < night_end || end.minute != written.span.end.minute);
    if (doubtful && hours.first < hours.second && !std::exchange(hours_doubted_, true)) {
      problems_.warnings.push_back(sheet_.problem(
          written.row, written.end_column,
          fmt::format("has no am or pm, and the meeting is read as {} to {}; {}", format_time(hours.first),
                      format_time(hours.second),
                      full_clock_ ? "all such times are read on the 24-hour clock"
                                  : "all such meetings are taken to start between 07:00 and 18:59"),
          "Add am and pm, or write times like 07:00 and 13:00"));
    }
    return hours;
  }

  void blank(std::size_t row, Field field) {
    Record(sheet_, row, problems_)
        .error(field, sheet_.text(row, field).empty() ? "is blank" : "leaves the time incomplete",
               fmt::format("A time needs all of days, {} and {}", name_of(start_), name_of(end_)));
  }

  void error(std::size_t row, std::size_t column, std::string reason, std::string fix) {
    problems_.errors.push_back(sheet_.problem(row, column, std::move(reason), std::move(fix)));
  }

  const Sheet& sheet_;
  Field start_;
  Field end_;
  Problems& problems_;
  DayColumn days_;
  std::vector<RowTime> times_;
  std::vector<WrittenMeeting> written_;
  std::unordered_set<std::string_view> doubted_;
  bool arranged_ = false;  ///< Whether the row being gathered says TBA or the like.
  bool full_clock_ = false;
  bool marked_clock_ = false;
  bool hours_doubted_ = false;
};

}  // namespace

std::vector<RowTime> read_schedule(const Sheet& sheet, Field start, Field end, Problems& problems) {
  return ScheduleReader(sheet, start, end, problems).read();
}

}  // namespace horario::detail

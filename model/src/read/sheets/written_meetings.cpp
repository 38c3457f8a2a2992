#include "read/sheets/written_meetings.hpp"

#include <cmath>

#include "read/cells/cells.hpp"
#include "read/cells/placeholders.hpp"
#include "read/cells/rooms.hpp"
#include "read/cells/scan.hpp"
#include "read/sheets/contents.hpp"

namespace horario::detail {
namespace {

/// `1:30`, `1.5` or `90`, in minutes.
std::optional<int> parse_duration(std::string_view text) {
  constexpr double most_hours = 12;
  const auto amount = parse_amount(trim(text.substr(0, text.find_first_of(" mM"))));
  if (amount && *amount < minutes_in_day)
    return static_cast<int>(std::lround(*amount <= most_hours ? *amount * 60 : *amount));
  const auto clock = parse_clock(text);
  return clock ? std::optional(clock->minute) : std::nullopt;
}

class MeetingGatherer {
 public:
  MeetingGatherer(const Sheet& sheet, Field start, Field end, DayColumn& days, Problems& problems)
      : sheet_(sheet),
        start_(start),
        end_(end),
        days_(days),
        problems_(problems),
        lenient_(sheet.is_lenient()) {}

  WrittenSchedule run() && {
    all_.written.resize(sheet_.table().rows());
    for (const std::size_t row : sheet_.rows()) {
      const std::size_t before = all_.meetings.size() + problems_.errors.size();
      for (std::size_t group = 0; group < sheet_.layout().groups.size(); ++group) gather_lines(row, group);
      all_.written[row] =
          all_.meetings.size() + problems_.errors.size() > before || std::exchange(incomplete_, false);
      if (all_.written[row] || sheet_.is_export()) continue;
      WrittenMeeting untimed{row};
      line_ = 0, lines_ = 1, columns_ = &sheet_.layout().groups.front();
      if (add_dates(untimed); !untimed.dates.empty()) all_.untimed.push_back(untimed);
    }
    return std::move(all_);
  }

 private:
  /// A cell of an export may have a line for each meeting of its row.
  void gather_lines(std::size_t row, std::size_t group) {
    columns_ = &sheet_.layout().groups[group];
    const bool in_one = columns_->has(Field::time) || !columns_->has(start_);
    const Field field = !in_one ? start_ : columns_->has(Field::time) ? Field::time : Field::days;
    const Items lines = split_list(sheet_.table().at(row, (*columns_)[field]), in_one ? "\n;" : "\n;|");
    const auto is_time = [&](std::string_view line) {
      if (means_no_time(line) || !in_one) return means_no_time(line) || is_digit(line[0]);
      // A line may just have been wrapped, in the name of a room.
      const CellParts parts = split_export_cell(line, days_);
      return !parts.empty() &&
             (parts[0].days.empty() || line.find(':') != line.npos || days_.could_be(parts[0].days));
    };
    const bool apart = sheet_.is_export() && lines.size() > 1 && !(in_one && columns_->has(start_)) &&
                       std::all_of(lines.begin(), lines.end(), is_time);
    lines_ = apart ? lines.size() : 1;
    for (line_ = 0; line_ < lines_; ++line_) gather(row, group);
  }

  [[nodiscard]] std::string_view line_of(std::size_t row, std::size_t column) const {
    const auto text = trim(sheet_.table().at(row, column));
    if (lines_ == 1) return text;
    for (const std::string_view separators : {"\n;", "|", ","})
      if (const Items lines = split_list(text, separators); lines.size() == lines_) return lines[line_];
    return text;
  }

  /// Blank if it says that there is no time yet.
  std::string_view cell(std::size_t row, std::size_t column) {
    const auto text = line_of(row, column);
    if (text.empty() ||
        !(lenient_ ? (is_digit(text[0]) || !days_.could_be(text)) && means_no_time(text) : is_unset(text)))
      return text;
    arranged_ = true;
    return {};
  }

  [[nodiscard]] CellParts split(std::string_view text) {
    return sheet_.is_export() ? split_export_cell(text, days_) : split_schedule_cell(text);
  }

  void gather(std::size_t row, std::size_t group) {
    const Columns& columns = *columns_;
    arranged_ = false;
    const std::size_t before = all_.meetings.size();
    WrittenMeeting base{row,
                        group,
                        {},
                        columns.days,
                        {},
                        columns[Field::days],
                        columns[columns.has(Field::duration) ? Field::duration : end_]};
    base.days = cell(row, base.days_column);
    const auto time = cell(row, columns[Field::time]);
    const auto start = cell(row, columns[start_]);
    const auto end = cell(row, base.end_column);
    // Where days and times are given, columns of days can only repeat them.
    if (group == 0 && !(lenient_ && !base.days.empty() && !(time.empty() && start.empty())))
      gather_day_columns(base);
    const bool has_days = !base.days.empty() || base.column_days != 0;
    if (end.empty() && !split(start).empty()) {
      gather_cell(base, columns[start_]);
    } else if (!start.empty() || !end.empty()) {
      if (time.empty() || has_days) gather_pair(base, start, end);
      base.is_copy = all_.meetings.size() > before;
    } else if (time.empty() && !split(base.days).empty()) {
      gather_cell({row, group, {}, 0, {}, base.days_column}, base.days_column);
    } else if (time.empty() && !arranged_ && all_.meetings.size() == before && has_days &&
               columns.days == 0) {
      blank(row, columns.has(Field::time)                                                ? Field::time
                 : columns.has(start_) || days_.could_be(base.days) || base.days.empty() ? start_
                                                                                         : Field::days);
    }
    if (!time.empty()) gather_cell(base, columns[Field::time]);
  }

  void gather_day_columns(WrittenMeeting& base) {
    const Layout& layout = sheet_.layout();
    for (std::size_t i = 0; i < layout.day_columns.size(); ++i) {
      const auto [column, day] = layout.day_columns[i];
      const auto text = cell(base.row, column);
      day_room_ = layout.day_rooms.empty() ? no_column : layout.day_rooms[i];
      if (is_tick(text)) {
        base.column_days |= day;
      } else if (!text.empty() && !is_no_tick(text)) {
        gather_cell({base.row, 0, {}, day, {}, column, column}, column);
      }
    }
    day_room_ = no_column;
  }

  void gather_pair(WrittenMeeting written, std::string_view start, std::string_view end) {
    const auto clock = [&](Field field, std::string_view text, std::optional<WrittenDate>& date) {
      const DateAndClock halves = split_date_and_clock(text);
      const auto reading = parse_clock(halves.clock);
      date = halves.date;
      if (text.empty()) {
        if (!(lenient_ && arranged_)) blank(written.row, field);
      } else if (!reading && lenient_ && !has_a_digit(text)) {
        if (field == start_)
          problems_.warnings.push_back(sheet_.problem(
              written.row, (*columns_)[field], tr("is not a time, so the meeting is taken to have none"),
              tr("If it has one, write it like 07:00 or 3:30 pm")));
        arranged_ = arranged_ || field == start_;
        if (!arranged_) blank(written.row, field);
      } else if (!reading) {
        error(written.row, (*columns_)[field], tr("is not a time"),
              tr("Write it like 07:00, 15:30 or 3:30 pm"));
      }
      return reading;
    };
    const auto first = clock(start_, start, written.dates.first);
    std::optional<ClockReading> last = first;
    if (!columns_->has(Field::duration)) {
      last = clock(end_, end, written.dates.last);
    } else if (const auto minutes = parse_duration(end); !minutes && first) {
      return error(written.row, written.end_column, tr("is not a length of time"),
                   tr("Write it like 90 or 1:30"));
    } else if (last) {
      last->minute = (last->minute + minutes.value_or(0)) % minutes_in_day;
    }
    if (!first || !last) return;
    written.span = {*first, *last};
    written.dates_column = (*columns_)[start_];
    if (!written.dates.last) written.dates.last = written.dates.first;
    add(written, {});
  }

  void gather_cell(WrittenMeeting written, std::size_t column) {
    const auto text = cell(written.row, column);
    const CellParts parts = split(text);
    if (parts.empty() && lenient_ && is_dates_alone(text)) return;
    if (parts.empty())
      error(written.row, column, tr("is not a span of time"),
            tr("Write it like 07:00-08:15 or MWF 1:00-1:50 pm"));
    const Items lines = split_list(written.days, ";\n");
    written.end_column = written.dates_column = column;
    for (std::size_t i = 0; i < parts.size(); ++i) {
      if (!parts[i].days.empty()) {
        written.days = parts[i].days;
        written.days_column = column;
      } else if (lines.size() == parts.size()) {
        written.days = lines[i];
      }
      written.span = parts[i].span;
      written.dates = parts[i].dates;
      written.weeks = parts[i].weeks;
      add(written, parts[i]);
    }
  }

  /// `2031-01-06 - 2031-04-07 | TBA` is a meeting with no time.
  static bool is_dates_alone(std::string_view text) {
    return text.find(':') == text.npos && take_dates(text) &&
           (is_void(trim(text)) || means_no_time(trim(text)));
  }

  void add(WrittenMeeting written, const CellPart& part) {
    const auto [start, end] = written.span;
    // Systems that must give a time give 12:00am-12:00am or 0:00-0:01.
    if (sheet_.is_export() &&
        (share_half(written.span).start.minute == end.minute || (start.minute == 0 && end.minute <= 1)) &&
        (lenient_ || start.minute == 0))
      return;
    add_dates(written);
    const bool by_date =
        written.dates.first && !columns_->has(Field::days) && sheet_.layout().day_columns.empty();
    if (written.days.empty() && written.column_days == 0 && !by_date)
      return lenient_ && arranged_ ? void() : blank(written.row, Field::days);
    if (!written.days.empty()) days_.hear(written.days);
    for (const ClockReading& clock : {start, end})
      all_.full_clock = all_.full_clock || clock.half == ClockReading::Half::full;
    written.span = share_half(written.span);
    all_.marked_clock = all_.marked_clock || written.span.start.half == ClockReading::Half::marked;
    add_rooms(written, part);
    all_.meetings.push_back(std::move(written));
  }

  void add_dates(WrittenMeeting& written) {
    const auto date = [&](Field field) -> std::optional<WrittenDate> {
      const auto text = line_of(written.row, (*columns_)[field]);
      if (is_void(text)) return std::nullopt;
      written.dates_column = (*columns_)[field];
      const auto parsed = parse_date(text);
      if (!parsed)
        error(written.row, written.dates_column, tr("is not a date"), tr("Write it like 2031-08-26"));
      return parsed;
    };
    if (written.dates.empty()) written.dates = {date(Field::first_date), date(Field::last_date)};
    const auto text = line_of(written.row, (*columns_)[Field::dates]);
    // Some parts of term may have their dates in their names.
    if (const auto part = sheet_.text(written.row, Field::part_of_term);
        written.dates.empty() && part.size() > 16) {
      written.dates_column = sheet_.column_of(Field::part_of_term);
      written.dates = find_dates(part).value_or(WrittenDates{});
    }
    if (!written.dates.empty() || is_void(text)) return;
    written.dates_column = (*columns_)[Field::dates];
    const auto single = parse_date(text);
    written.dates = single ? WrittenDates{single, single} : find_dates(text).value_or(WrittenDates{});
  }

  void add_rooms(WrittenMeeting& written, const CellPart& part) {
    std::string_view cell = line_of(written.row, std::min(day_room_, (*columns_)[Field::room]));
    std::string_view building = line_of(written.row, (*columns_)[Field::building]);
    std::string unwrapped(part.room);
    std::ranges::replace(unwrapped, '\n', ' ');
    if (!part.room.empty() && (part.room_of_day || cell.empty()) && !sheet_.refuses(Field::room))
      cell = unwrapped, building = {};
    if (lenient_ && !building.empty() && means_no_room(building)) return;
    for (const auto room : lenient_ ? listed_rooms(cell) : split_rooms(cell)) {
      const std::string name = with_prefix(building, room);
      if (sheet_.is_export() ? means_no_room(room) || means_no_room(name) : is_unset(name)) continue;
      written.rooms.append(written.rooms.empty() ? "" : "; ")
          .append(lenient_ ? rooms_.first_spelling(name) : name);
    }
  }

  void blank(std::size_t row, Field field) {
    const Text fix = tr("A time needs all of days, {} and {}", name_of(start_), name_of(end_));
    const std::size_t column = (*columns_)[field];
    if (field == Field::days && !columns_->has(start_) && !columns_->has(Field::time) &&
        columns_->has(Field::days)) {
      error(row, column, tr("is not a time"), tr("Write it like MWF 1:00-1:50 pm"));
    } else if (column == no_column && (field != Field::days || sheet_.layout().day_columns.empty()) &&
               !has_inline_days()) {
      incomplete_ = true;
      if (std::ranges::count(missing_, field) != 0) return;
      missing_.push_back(field);
      problems_.errors.push_back(
          problem_at(sheet_.file(), 0, name_of(field), "", tr("is missing from the header"),
                     tr("{}; name a column so, or add --column \"{}=HEADING\"", fix, name_of(field))));
    } else {
      Text reason =
          trim(sheet_.table().at(row, column)).empty() ? tr("is blank") : tr("leaves the time incomplete");
      if (lenient_) reason = tr("{}, so the meeting is taken to have no time", std::move(reason));
      InputProblem problem = sheet_.problem(row, column, std::move(reason), fix);
      if (column == no_column) problem.column = name_of(field);
      (lenient_ ? problems_.warnings : problems_.errors).push_back(std::move(problem));
    }
  }

  /// Whether the sheet has been seen to do without the column.
  [[nodiscard]] bool has_inline_days() const { return !all_.meetings.empty(); }

  void error(std::size_t row, std::size_t column, Text reason, Text fix) {
    problems_.errors.push_back(sheet_.problem(row, column, std::move(reason), std::move(fix)));
  }

  const Sheet& sheet_;
  Field start_;
  Field end_;
  DayColumn& days_;
  Problems& problems_;
  bool lenient_;  ///< Whether a time that is only half there counts as none.
  WrittenSchedule all_;
  std::vector<Field> missing_;
  RoomNames rooms_;
  // Of the row being gathered.
  const Columns* columns_ = nullptr;
  std::size_t line_ = 0;
  std::size_t lines_ = 1;
  std::size_t day_room_ = no_column;
  bool arranged_ = false;    ///< Whether it says TBA or the like.
  bool incomplete_ = false;  ///< Whether it needs a column that is missing.
};

}  // namespace

WrittenSchedule gather_meetings(const Sheet& sheet, Field start, Field end, DayColumn& days,
                                Problems& problems) {
  return MeetingGatherer(sheet, start, end, days, problems).run();
}

}  // namespace horario::detail

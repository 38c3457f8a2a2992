// The meetings of a sheet as they are written, before the whole sheet settles what they mean.
#pragma once

#include "read/cells/meeting_text.hpp"
#include "read/sheets/sheet.hpp"

namespace horario::detail {

struct WrittenMeeting {
  std::size_t row = 0;
  std::size_t group = 0;
  std::string_view days{};
  Days column_days = 0;  ///< From columns named after days, in place of `days`.
  ClockSpan span{};
  std::size_t days_column = 0;
  std::size_t end_column = 0;
  bool is_copy = false;  ///< The row also has a start and an end, which must say the same.
  WrittenDates dates{};
  std::size_t dates_column = 0;
  std::string rooms{};
  Weeks weeks = all_weeks;
};

struct WrittenSchedule {
  std::vector<WrittenMeeting> meetings;  ///< In the order of their rows.
  std::vector<WrittenMeeting> untimed;   ///< Rows with dates but no time.
  std::vector<bool> written;             ///< For each row of the table, whether it tries to give a time.
  bool full_clock = false;               ///< Whether any time is on the 24-hour clock.
  bool marked_clock = false;             ///< Whether any has am or pm.
};

/// `start` and `end` are the sheet's fields for those. `days` hears each list of days.
[[nodiscard]] WrittenSchedule gather_meetings(const Sheet& sheet, Field start, Field end, DayColumn& days,
                                              Problems& problems);

}  // namespace horario::detail

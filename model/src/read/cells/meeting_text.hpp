// A cell that says when a class meets, and perhaps where and from when to when.
#pragma once

#include <boost/container/small_vector.hpp>

#include "read/cells/clock.hpp"
#include "read/cells/dates.hpp"
#include "read/cells/weekdays.hpp"

namespace horario::detail {

struct CellPart {
  std::string_view days;
  ClockSpan span;
  WrittenDates dates{};
  std::string_view room{};
  bool room_of_day = false;  ///< The room stands beside its own days, so a room column cannot say it better.
  Weeks weeks = all_weeks;
};
using CellParts = boost::container::small_vector<CellPart, 2>;

/// `MW 9-9:50; F 10-12`, `9-9:50 MW` or `9-9:50`. Empty if malformed.
[[nodiscard]] CellParts split_schedule_cell(std::string_view text);

/// The same, or with dates, rooms, alternate weeks and remarks among them, as in
/// `2031-01-06 - 2031-04-07 | Mon Wed | 10:00 - 11:30 | Hall 2`. `days` tells days from other words.
[[nodiscard]] CellParts split_export_cell(std::string_view text, DayColumn& days);

}  // namespace horario::detail

// What a column holds, judged by a sample of its cells.
#pragma once

#include "read/cells/weekdays.hpp"
#include "read/sheets/sheet.hpp"

namespace horario::detail {

/// A cell may be of several: `0900` is a number and a clock.
enum class Content : std::uint8_t {
  number,
  clock,
  span,      ///< `9:00-9:50`
  schedule,  ///< `MW 9:00-9:50`
  days,
  tick,
  date,
  date_range,
  moment,   ///< A date and a time of day.
  subject,  ///< `MATH`
  code,     ///< `MATH 101`
  surname_first,
  name,  ///< Capitalised words, which a title may be too.
  room,  ///< `NH 251`, `B-12`
  count_,
};

class Contents {
 public:
  /// `days` only remembers what it has been asked.
  Contents(const Sheet& sheet, std::size_t column, DayColumn& days);

  /// Whether at least `percent` of the cells are so, and there are any.
  [[nodiscard]] bool are(Content content, std::size_t percent = 70) const {
    return share(counts_[static_cast<std::size_t>(content)], percent);
  }
  template <class Test>
  [[nodiscard]] bool mostly(Test test, std::size_t percent = 70) const {
    return share(static_cast<std::size_t>(std::count_if(cells.begin(), cells.end(), test)), percent);
  }
  /// Whether it says when, in any form.
  [[nodiscard]] bool are_times() const;
  [[nodiscard]] std::size_t distinct() const;

  std::vector<std::string_view> cells;  ///< The first line of each, without blanks and placeholders.

 private:
  [[nodiscard]] bool share(std::size_t count, std::size_t percent) const {
    return count != 0 && 100 * count >= percent * cells.size();
  }

  std::array<std::size_t, static_cast<std::size_t>(Content::count_)> counts_{};
};

/// `x`, `Y` or the day's own initial, in a column named after a day.
[[nodiscard]] bool is_tick(std::string_view text);
/// `N` or `false` in such a column.
[[nodiscard]] bool is_no_tick(std::string_view text);

}  // namespace horario::detail

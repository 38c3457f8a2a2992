// The dates and weeks of a sheet's meetings.
#pragma once

#include "read/sheets/written_meetings.hpp"

namespace horario::detail {

class DateReader {
 public:
  /// `days` are those of each meeting. They show whether the day or the month comes first.
  DateReader(const Sheet& sheet, const WrittenSchedule& written, const std::vector<Days>& days,
             Problems& problems);

  /// Every date if it has none. `days` are none if the date alone is to say which.
  [[nodiscard]] DateRange dates(const WrittenMeeting& written, Days days) const;
  /// As far as the row's part of term says.
  [[nodiscard]] Weeks weeks(std::size_t row) const;

 private:
  void choose_style(const WrittenSchedule& written, const std::vector<Days>& days);
  void read_parts_of_term();
  [[nodiscard]] bool is_worth_a_warning(std::size_t parts) const;

  const Sheet& sheet_;
  Problems& problems_;
  DateStyle style_;
  std::size_t ignored_column_ = no_column;
  FlatMap<std::string_view, Weeks> parts_;
};

}  // namespace horario::detail

// What one day amounts to, for each quantity that a rule can count. The solver has its own account of these.
#pragma once

#include <horario/model/semester.hpp>
#include <span>
#include <string>
#include <string_view>

namespace horario::detail {

/// A meeting that a rule sees.
struct SeenMeeting : Meeting {
  std::string place{};  ///< Its room or its building, if the rule is about those.
};

/// Both lists are in the order of their starts, and then of their places.
struct SeenDay {
  int number;
  std::span<const SeenMeeting> meetings;  ///< Never empty.
  std::span<const SeenMeeting> week;
  const Rule& rule;
  const Block& excused;
  int passing;
};

struct DayCount {
  enum Trait : std::uint8_t {
    adds_up = 1,     ///< Some sections together amount to no more than they do apart.
    looks_back = 2,  ///< A day's amount depends on other days.
  };

  std::string_view name;
  int (*amount)(const SeenDay&);
  unsigned traits = 0;
  /// How far the day goes beyond the rule, where that is not the difference between the two amounts.
  int (*breach)(const SeenDay&) = nullptr;
};

/// Of one of quantities().
[[nodiscard]] const DayCount& day_count_of(std::string_view quantity);

}  // namespace horario::detail

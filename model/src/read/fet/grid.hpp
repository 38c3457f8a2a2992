// The days and hours of a FET file, as weekdays and times on the clock.
#pragma once

#include <horario/model/time.hpp>

#include "read/fet/names.hpp"

namespace horario::detail::fet {

struct Slot {
  Id day;
  Id hour;

  friend auto operator<=>(const Slot&, const Slot&) = default;
};

/// FET's days and hours are only names in an order. The first day is taken for Monday. All hours get one
/// length, since FET's rules count them and not their minutes.
class Grid {
 public:
  /// Throws Fault, for more days than a week has too.
  explicit Grid(const Element& root);

  [[nodiscard]] Minute start_of(Id hour) const {
    return static_cast<Minute>(start_ + period * static_cast<int>(hour));
  }
  [[nodiscard]] Meeting meeting_at(Slot slot, int length) const;
  /// Those hours of every day.
  [[nodiscard]] Meeting each_day(Id first, Id end) const;
  [[nodiscard]] Block times_of(std::vector<Slot> slots) const;
  /// Nothing unless the meeting is on one day, and lasts `length` whole hours of the grid.
  [[nodiscard]] std::optional<Slot> slot_of(const Meeting& meeting, int length) const;

  /// Whether the names of the days are not those of the weekdays that they are taken for.
  [[nodiscard]] bool renames_days() const;

  Names days;
  Names hours;
  int period = 60;           ///< In minutes.
  bool tells_clock = false;  ///< Whether the names of the hours gave their times.

 private:
  void read_clock();

  int start_ = 0;
};

}  // namespace horario::detail::fet

// Sets of times in a week, such as breaks. No two meetings of such a block overlap.
#pragma once

#include <algorithm>
#include <horario/model/time.hpp>

namespace horario::detail {

[[nodiscard]] constexpr Days only_day(int day) { return static_cast<Days>(1 << day); }
[[nodiscard]] constexpr bool has_day(unsigned days, int day) { return (days >> day & 1) != 0; }

/// Of the minutes from `start` to `end` on `day`, those that are not in `times`. It is 0 if `end` is earlier.
[[nodiscard]] inline int minutes_besides(const Block& times, int day, int start, int end) {
  int minutes = std::max(0, end - start);
  for (const Meeting& time : times)
    if (has_day(time.days, day))
      minutes -= std::max(0, std::min<int>(end, time.end) - std::max<int>(start, time.start));
  return minutes;
}

/// The idle minutes between two classes. A gap of no more than `passing` has none.
[[nodiscard]] inline int idle_between(const Block& excused, int day, int end, int start, int passing) {
  if (start - end <= passing) return 0;
  const int minutes = minutes_besides(excused, day, end, start);
  return minutes > passing ? minutes : 0;
}

/// Calls `visit(piece)` for what a rule that looks only `during` some times sees of a meeting: the minutes
/// within them if it `clips`, and otherwise all of it on the days when it has any such minute.
template <class Visit>
void for_each_piece(const Meeting& meeting, const Block& during, bool clips, Visit visit) {
  unsigned touched = during.empty() ? meeting.days : 0;
  for (const Meeting& time : during) {
    const Meeting piece{static_cast<Days>(meeting.days & time.days), std::max(meeting.start, time.start),
                        std::min(meeting.end, time.end)};
    if (piece.days == 0 || piece.start >= piece.end) continue;
    if (clips)
      visit(piece);
    else
      touched |= piece.days;
  }
  if (touched != 0) visit(Meeting{static_cast<Days>(touched), meeting.start, meeting.end});
}

}  // namespace horario::detail

// A week laid out in days and lanes, for any medium.
#pragma once

#include "write/weeks/audience.hpp"

namespace horario::detail {

/// One meeting on one day. Meetings that overlap share the day's width in lanes.
struct Tile {
  int day = 0;
  Minute start = 0;
  Minute end = 0;
  Id section = 0;
  std::string_view room;
  int lane = 0;
  int lanes = 1;
  std::size_t colour = 0;
};

struct WeekGrid {
  std::vector<Tile> tiles;  ///< By day, then by start.
  int days = 5;             ///< From Monday.
  std::vector<Id> untimed;
};

[[nodiscard]] WeekGrid lay_out_week(const Timetable& timetable, const Audience& audience);

/// "07:00–07:50"
[[nodiscard]] std::string tile_hours(const Tile& tile);
/// The section's name, then its professors unless the grid is theirs, its room, and when it runs.
[[nodiscard]] std::vector<std::string> tile_lines(const Semester& semester, const Audience& audience,
                                                  const Tile& tile, const Language& language);

/// "No time: A-1 and B-1"; empty if every section has one.
[[nodiscard]] Text untimed_note(const Semester& semester, const WeekGrid& grid);

}  // namespace horario::detail

#include "write/weeks/grid.hpp"

#include <algorithm>
#include <tuple>

#include "base/describe.hpp"
#include "base/parts.hpp"
#include "base/wording.hpp"
#include "write/tables/section_cells.hpp"

namespace horario::detail {
namespace {

/// Gives lanes to the chain of overlapping tiles that starts at `first`, and returns where it ends.
std::size_t assign_lanes(std::vector<Tile>& tiles, std::size_t first) {
  std::vector<Minute> busy_until;
  Minute end = tiles[first].end;
  std::size_t last = first;
  for (; last < tiles.size() && tiles[last].day == tiles[first].day && tiles[last].start < end; ++last) {
    Tile& tile = tiles[last];
    auto lane = std::find_if(busy_until.begin(), busy_until.end(), [&](Minute t) { return t <= tile.start; });
    if (lane == busy_until.end()) lane = busy_until.emplace(lane);
    *lane = tile.end;
    tile.lane = static_cast<int>(lane - busy_until.begin());
    end = std::max(end, tile.end);
  }
  for (std::size_t i = first; i < last; ++i) tiles[i].lanes = static_cast<int>(busy_until.size());
  return std::max(last, first + 1);
}

}  // namespace

WeekGrid lay_out_week(const Timetable& timetable, const Audience& audience) {
  WeekGrid grid;
  for (const Id id : audience.sections) {
    if (timetable.placements.at(id).block.empty()) grid.untimed.push_back(id);
    for (const auto& [meeting, room] : stays_of(timetable, id)) {
      if (audience.is_room && !room.empty() && room != audience.name) continue;
      for (int day = 0; day < days_in_week; ++day) {
        if ((meeting.days >> day & 1) == 0) continue;
        grid.tiles.push_back({day, meeting.start, meeting.end, id, room});
        grid.days = std::max(grid.days, day + 1);
      }
    }
  }
  std::sort(grid.tiles.begin(), grid.tiles.end(), [](const Tile& a, const Tile& b) {
    return std::tie(a.day, a.start, a.section) < std::tie(b.day, b.start, b.section);
  });
  for (std::size_t i = 0; i < grid.tiles.size();) i = assign_lanes(grid.tiles, i);
  return grid;
}

std::string tile_hours(const Tile& tile) { return format_time(tile.start) + "–" + format_time(tile.end); }

std::vector<std::string> tile_lines(const Semester& semester, const Audience& audience, const Tile& tile,
                                    const Language& language) {
  const Section& shown = semester.sections[tile.section];
  std::vector<std::string> lines{section_label(semester, tile.section)};
  if (auto names = professor_names(semester, shown); names != audience.name) lines.push_back(names);
  if (!audience.is_room) lines.emplace_back(tile.room);
  lines.push_back(weeks_text(shown.weeks).in(language));
  // The dates of the whole term say nothing.
  const auto differs = [&](Id other) { return semester.sections[other].dates != shown.dates; };
  if (std::any_of(audience.sections.begin(), audience.sections.end(), differs))
    lines.push_back(dates_text(shown.dates).in(language));
  if (!is_dated(shown.dates)) lines.push_back(shown.calendar_term);
  std::erase(lines, "");
  return lines;
}

Text untimed_note(const Semester& semester, const WeekGrid& grid) {
  Texts labels;
  labels.reserve(grid.untimed.size());
  for (const Id id : grid.untimed) labels.emplace_back(section_label(semester, id));
  return labels.empty() ? Text() : tr("No time: {}", and_list(labels));
}

}  // namespace horario::detail

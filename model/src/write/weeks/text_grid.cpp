// One week on a terminal: a column for each day, and a band for each hour in which something starts.
#include <algorithm>
#include <array>
#include <horario/model/printable.hpp>
#include <map>

#include "base/candidates.hpp"
#include "base/strings.hpp"
#include "base/wording.hpp"
#include "write/reports/lines.hpp"
#include "write/reports/wrapped.hpp"
#include "write/weeks/grid.hpp"

namespace horario {
namespace {

using Band = std::array<std::vector<std::string>, days_in_week>;

std::string draw_band(const Band& band, int days, std::size_t width) {
  std::size_t height = 0;
  for (const auto& lines : band) height = std::max(height, lines.size());
  std::string text;
  for (std::size_t line = 0; line < height; ++line) {
    for (int day = 0; day < days; ++day) {
      const std::string cell = line < band[day].size() ? band[day][line] : "";
      text += "│" + cell + std::string(width - detail::shown_width(cell), ' ');
    }
    text += "│\n";
  }
  return text;
}

std::string draw_rule(int days, std::size_t width, const char* left, const char* middle, const char* right) {
  std::string text;
  for (int day = 0; day < days; ++day) {
    text += day == 0 ? left : middle;
    for (std::size_t i = 0; i < width; ++i) text += "─";
  }
  return text + right + '\n';
}

}  // namespace

std::string to_grid(const Semester& semester, const Timetable& timetable, const PublishOptions& options) {
  const auto with_appointed = detail::staffed(semester, timetable);
  const auto audience = detail::chosen_audience(*with_appointed, options);
  const auto grid = detail::lay_out_week(timetable, audience);
  // Fits 80 columns, unless that would split "07:00–07:50".
  const auto width = static_cast<std::size_t>(std::max(11, 79 / grid.days - 1));
  std::map<int, Band> bands;
  for (const auto& tile : grid.tiles) {
    auto& lines = bands[tile.start / 60][tile.day];
    lines.push_back(detail::tile_hours(tile));
    for (const auto& line : detail::tile_lines(*with_appointed, audience, tile, options.language))
      detail::append_wrapped(lines, printable(line), width);
  }
  Band heading;
  for (int day = 0; day < grid.days; ++day)
    detail::append_wrapped(heading[day], detail::day_text(day).in(options.language), width);
  std::string text = printable(audience.name) + '\n' + draw_rule(grid.days, width, "┌", "┬", "┐") +
                     draw_band(heading, grid.days, width);
  for (const auto& [hour, band] : bands)
    text += draw_rule(grid.days, width, "├", "┼", "┤") + draw_band(band, grid.days, width);
  text += draw_rule(grid.days, width, "└", "┴", "┘");
  if (!grid.untimed.empty()) text += detail::line_of(detail::untimed_note(semester, grid), options.language);
  return text;
}

}  // namespace horario

#include "read/semester/standard_blocks.hpp"

#include <array>

#include "base/strings.hpp"
#include "read/cells/cells.hpp"

namespace horario::detail {
namespace {
namespace grid {

constexpr Days mon = 1, tue = 2, wed = 4, thu = 8, fri = 16, sat = 32;
constexpr Days mon_to_thu = mon | tue | wed | thu, mon_to_fri = mon_to_thu | fri,
               mon_to_sat = mon_to_fri | sat;

constexpr int at(int hour, int minute = 0) { return hour * 60 + minute; }

/// Blocks of one length that start at even steps, on each of some sets of days.
struct Series {
  int structure;
  std::array<Days, 6> day_sets;
  int minutes;
  int first_start;
  int last_start;
  int step = 60;
};

constexpr auto built_in = std::to_array<Series>({
    {1, {mon | wed | fri}, 50, at(7), at(19)},
    {1, {mon | wed, tue | thu}, 75, at(7), at(19), 90},
    {1, {fri | sat}, 75, at(7), at(17, 30), 90},
    {1, {mon, tue, wed, thu, fri}, 150, at(17, 30), at(18), 30},
    {1, {sat}, 150, at(7), at(13), 180},
    {2, {mon_to_thu}, 50, at(7), at(19)},
    {2, {mon | wed, tue | thu}, 100, at(7), at(19)},
    {2, {fri | sat}, 100, at(7), at(16)},
    {3, {mon, tue, wed, thu, fri, sat}, 150, at(7), at(18)},
    {3, {tue | thu}, 75, at(7), at(19), 90},
    {4, {mon, tue, wed, thu, fri, sat}, 100, at(7), at(18)},
    {4, {mon | wed, tue | thu}, 50, at(7), at(18)},
    {4, {fri | sat}, 50, at(7), at(16)},
    {5, {mon, tue, wed, thu, fri, sat}, 200, at(8), at(18)},
    {5, {mon | wed, tue | thu}, 100, at(8), at(18)},
    {5, {fri | sat}, 100, at(7), at(16)},
    {6, {mon, tue, wed, thu, fri, sat}, 300, at(8), at(14), 360},
    {6, {mon | wed, tue | thu}, 150, at(7), at(19)},
    {6, {mon | wed}, 150, at(7, 30), at(17, 30), 600},
    {6, {tue | thu}, 150, at(8, 30), at(17, 30), 540},
    {6, {mon | wed | fri}, 100, at(7), at(19)},
    {6, {fri | sat}, 150, at(7), at(12)},
});

/// The days of a structure with one meeting a week, two, and so on.
constexpr std::array<std::array<Days, 6>, 6> days_by_meetings{{{mon, tue, wed, thu, fri},
                                                               {mon | wed, tue | thu},
                                                               {mon | wed | fri},
                                                               {mon_to_thu},
                                                               {mon_to_fri},
                                                               {mon_to_sat}}};

void unroll(const Series& series, std::vector<Meeting>& blocks) {
  for (const Days days : series.day_sets) {
    for (int start = series.first_start; days != 0 && start <= series.last_start; start += series.step) {
      blocks.push_back({days, static_cast<Minute>(start), static_cast<Minute>(start + series.minutes)});
    }
  }
}

/// The series of `3x50`.
std::optional<Series> typed_series(std::string_view structure) {
  for (const std::string_view times : {"x", "X", "×"}) {
    const auto sign = structure.find(times);
    if (sign == std::string_view::npos) continue;
    const auto meetings = static_cast<std::size_t>(parse_count(trim(structure.substr(0, sign))).value_or(0));
    const int minutes = parse_count(trim(structure.substr(sign + times.size()))).value_or(0);
    // Whoever types 2x2 means hours, and is better told than given two-minute classes.
    if (meetings < 1 || meetings > days_by_meetings.size() || minutes < 15) break;
    const int step = minutes > 60 && minutes <= 90 ? 90 : 60;
    return Series{0, days_by_meetings[meetings - 1], minutes, at(7), at(22) - minutes, step};
  }
  return std::nullopt;
}

}  // namespace grid
}  // namespace

std::vector<Meeting> standard_blocks(std::string_view structure) {
  std::vector<Meeting> blocks;
  const auto number = parse_count(structure);
  for (const auto& series : grid::built_in) {
    if (series.structure == number) grid::unroll(series, blocks);
  }
  if (const auto series = grid::typed_series(structure)) grid::unroll(*series, blocks);
  return blocks;
}

}  // namespace horario::detail

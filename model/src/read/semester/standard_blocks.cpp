#include "read/semester/standard_blocks.hpp"

#include <algorithm>
#include <array>
#include <cmath>

#include "base/parts.hpp"
#include "base/strings.hpp"
#include "read/cells/cells.hpp"
#include "read/cells/clock.hpp"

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

void unroll(const Series& series, std::vector<Block>& blocks) {
  for (const Days days : series.day_sets) {
    for (int start = series.first_start; days != 0 && start <= series.last_start; start += series.step) {
      blocks.push_back({{days, static_cast<Minute>(start), static_cast<Minute>(start + series.minutes)}});
    }
  }
}

/// `50`, `50 min`, `1.5h` or `1h30`, in minutes; 0 if it is none.
int parse_length(std::string_view text, bool in_hours_only) {
  std::string lower = lower_case(trim(text));
  std::replace(lower.begin(), lower.end(), ',', '.');
  const auto end = std::min(lower.find_first_not_of("0123456789."), lower.size());
  const double amount = std::min(parse_amount(lower.substr(0, end)).value_or(0), 1e4);
  const std::string unit = plain_words(lower.substr(end));
  if (place_in("h; hr; hrs; hs; hour; hours; hora; horas; heure; heures", unit))
    return static_cast<int>(std::lround(amount * 60));
  if (const auto clock = parse_clock(text); clock && lower.find_first_of(":h") == end) return clock->minute;
  return !in_hours_only && (end == lower.size() || place_in("m; min; mins; minutes; minutos", unit)) &&
                 amount == std::floor(amount)
             ? static_cast<int>(amount)
             : 0;
}

struct Shape {
  std::size_t meetings = 0;
  int minutes = 0;
};

/// `3x50`; no meetings if it is none.
Shape parse_shape(std::string_view text) {
  for (const std::string_view times : {"x", "X", "×"}) {
    const auto sign = text.find(times);
    if (sign == std::string_view::npos) continue;
    const Shape shape{static_cast<std::size_t>(parse_count(trim(text.substr(0, sign))).value_or(0)),
                      parse_length(text.substr(sign + times.size()), false)};
    // Whoever types 2x2 means hours, and is better told than given two-minute classes.
    if (shape.meetings <= days_by_meetings.size() && shape.minutes >= 15) return shape;
  }
  return {};
}

void add_shape(Shape shape, std::vector<Block>& blocks) {
  if (shape.meetings == 0) return;
  const int step = shape.minutes > 60 && shape.minutes <= 90 ? 90 : 60;
  unroll({0, days_by_meetings[shape.meetings - 1], shape.minutes, at(7), at(22) - shape.minutes, step},
         blocks);
}

/// Hours a week, as meetings of one to two hours; three hours or fewer may also be one meeting.
void add_hours(int minutes, std::vector<Block>& blocks) {
  for (int meetings = 1; meetings <= 5 && minutes >= 15; ++meetings) {
    const int each = minutes / meetings;
    const bool usual = meetings == 1 ? each <= 180 : each >= 60 && (each <= 120 || meetings == 5);
    if (usual && each * meetings == minutes && (meetings == 1 || each % 5 == 0))
      add_shape({static_cast<std::size_t>(meetings), each}, blocks);
  }
}

/// `2x50+1x120`: each term on days of its own, with any start. With more than two, all start together.
void add_sum(const Items& terms, std::vector<Block>& blocks) {
  std::vector<Block> sums{{}};
  for (const auto term : terms) {
    std::vector<Block> own;
    add_shape(parse_shape(term), own);
    std::vector<Block> longer;
    for (const Block& sum : sums) {
      for (const Block& block : own) {
        if ((days_of(sum) & block.front().days) != 0 ||
            (terms.size() > 2 && !sum.empty() && sum.front().start != block.front().start))
          continue;
        unite(longer.emplace_back(sum), block.front());
      }
    }
    std::sort(longer.begin(), longer.end());
    longer.erase(std::unique(longer.begin(), longer.end()), longer.end());
    sums = std::move(longer);
  }
  blocks.insert(blocks.end(), sums.begin(), sums.end());
}

}  // namespace grid
}  // namespace

std::vector<Block> standard_blocks(std::string_view structure) {
  std::vector<Block> blocks;
  const auto number = parse_count(structure);
  for (const auto& series : grid::built_in) {
    if (series.structure == number) grid::unroll(series, blocks);
  }
  if (const Items terms = split_list(structure, "+"); terms.size() > 1) {
    grid::add_sum(terms, blocks);
  } else if (!number) {
    grid::add_shape(grid::parse_shape(structure), blocks);
    grid::add_hours(grid::parse_length(structure, true), blocks);
  }
  return blocks;
}

}  // namespace horario::detail

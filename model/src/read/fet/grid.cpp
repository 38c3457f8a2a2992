#include "read/fet/grid.hpp"

#include "base/day_times.hpp"
#include "base/limits.hpp"
#include "base/parts.hpp"
#include "base/strings.hpp"
#include "read/cells/clock.hpp"
#include "read/cells/weekdays.hpp"

namespace horario::detail::fet {
namespace {

/// Early files list just the names.
void read_names(const Element& root, std::string_view list, std::string_view item, Names& names) {
  for (const Element* element : root.all_in(list, std::string(item) + "; Name")) {
    const std::string_view name = element->name == "Name" ? element->text : element->text_of("Name");
    if (const Id next = names.size(); names.add(name) != next)
      throw Fault{element->line, element->name, std::string(name), tr("is listed twice"),
                  tr("Rename one of them in FET")};
  }
  if (names.size() == 0)
    throw Fault{root.line, root.name, "", tr("has no \"{}\"", list),
                tr("Open the file in FET, and save it again")};
}

/// The time with which a name like `08:30 - 09:20` starts.
std::optional<int> minute_in(std::string_view name) {
  name = trim(name);
  const auto clock = parse_clock(name.substr(0, name.find_first_not_of("0123456789:.h")));
  return clock ? std::optional(clock->minute) : std::nullopt;
}

}  // namespace

Grid::Grid(const Element& root) {
  read_names(root, "Days_List", "Day", days);
  read_names(root, "Hours_List", "Hour", hours);
  if (days.size() > days_in_week)
    throw Fault{root.find("Days_List")->line, "Days_List", "",
                tr("has {} days, and a timetable here is of one week", days.size()),
                tr("Keep at most seven, or solve this file with FET")};
  if (hours.size() > limits::fet_hours)
    throw Fault{root.find("Hours_List")->line, "Hours_List", "",
                tr("has more than {} hours", limits::fet_hours), tr("Check that it is the right file")};
  read_clock();
}

void Grid::read_clock() {
  // Hours that are just numbered from 1 are no times.
  constexpr int earliest = 6 * 60;
  constexpr int usual_start = 8 * 60;
  const auto count = static_cast<int>(hours.size());
  start_ = minute_in(hours.own(0)).value_or(0);
  period = count == 1 ? 60 : minute_in(hours.own(1)).value_or(0) - start_;
  tells_clock = start_ >= earliest && period >= 5 && start_ + count * period <= minutes_in_day;
  for (Id hour = 0; tells_clock && hour < hours.size(); ++hour)
    tells_clock = minute_in(hours.own(hour)) == start_of(hour);
  if (tells_clock) return;
  for (const int minutes : {5, 10, 15, 30, 60})
    if (count * minutes <= minutes_in_day) period = minutes;
  start_ = std::min(usual_start, minutes_in_day - count * period);
}

Meeting Grid::meeting_at(Slot slot, int length) const {
  return {only_day(static_cast<int>(slot.day)), start_of(slot.hour), start_of(slot.hour + length)};
}

Meeting Grid::each_day(Id first, Id end) const {
  return {static_cast<Days>((1U << days.size()) - 1), start_of(first), start_of(end)};
}

Block Grid::times_of(std::vector<Slot> slots) const {
  std::ranges::sort(slots);
  slots.erase(std::unique(slots.begin(), slots.end()), slots.end());
  Block times;
  for (auto first = slots.begin(), end = first; first != slots.end(); first = end) {
    while (end != slots.end() && *end == Slot{first->day, first->hour + static_cast<Id>(end - first)}) ++end;
    unite(times, meeting_at(*first, static_cast<int>(end - first)));
  }
  return times;
}

std::optional<Slot> Grid::slot_of(const Meeting& meeting, int length) const {
  const Slot slot{static_cast<Id>(std::countr_zero(meeting.days)),
                  static_cast<Id>((meeting.start - start_) / period)};
  const bool is_inside =
      meeting.start >= start_ && slot.day < days.size() && slot.hour + length <= hours.size();
  return is_inside && meeting_at(slot, length) == meeting ? std::optional(slot) : std::nullopt;
}

bool Grid::renames_days() const {
  for (Id day = 0; day < days.size(); ++day)
    if (day_called(plain_words(days.own(day))) != only_day(static_cast<int>(day))) return true;
  return false;
}

}  // namespace horario::detail::fet

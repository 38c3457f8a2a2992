#include "check/week_counter.hpp"

#include <algorithm>

#include "base/day_times.hpp"
#include "base/rule_text.hpp"

namespace horario::detail {

WeekCounter::WeekCounter(const Semester& semester, const Rule& source)
    : rule(source),
      bound(bound_of(source)),
      of_day(day_count_of(bound.quantity->name)),
      semester_(semester),
      excused_(excused_times(semester, source)) {
  if (bound.quantity->has(Quantity::of_buildings)) buildings_ = std::make_unique<Buildings>(semester);
}

RealWeek WeekCounter::seen_of(const RealWeek& week, std::span<const Id> parts) const {
  RealWeek seen;
  for (const Id id : parts)
    for (const Meeting& meeting : week.contains(id) ? week.at(id) : Block())
      for_each_piece(meeting, rule.during, bound.quantity->clips(),
                     [&](const Meeting& piece) { seen[id].push_back(piece); });
  return seen;
}

/// A meeting with no room, or in no building, is not seen.
std::vector<SeenMeeting> WeekCounter::with_places(const Schedule& schedule, const RealWeek& week,
                                                  std::span<const Id> parts) const {
  std::vector<SeenMeeting> seen;
  for (const Id id : parts) {
    const Days days = week.contains(id) ? days_of(week.at(id)) : 0;
    for (const Stay& stay : schedule.stays(id)) {
      if (stay.room.empty()) continue;
      const std::string place = buildings_ ? buildings_->key_of(stay.room) : std::string(stay.room);
      const Meeting meeting{static_cast<Days>(stay.meeting.days & days), stay.meeting.start,
                            stay.meeting.end};
      if (place.empty()) continue;
      for_each_piece(meeting, rule.during, false, [&](const Meeting& piece) {
        seen.push_back({piece, place});
      });
    }
  }
  std::ranges::sort(seen, {}, [](const SeenMeeting& one) { return std::tie(one.start, one.place); });
  return seen;
}

WeekCount WeekCounter::count(const Schedule& schedule, const RealWeek& week,
                             std::span<const Id> parts) const {
  // Someone with no class at all breaks no rule.
  if (std::ranges::none_of(parts, [&](Id id) { return week.contains(id); })) return {};
  if (bound.quantity->has(Quantity::of_rooms)) return count_seen(with_places(schedule, week, parts));
  if (rule.during.empty()) return count(counted_meetings(semester_, week, parts));
  return count(counted_meetings(semester_, seen_of(week, parts), parts));
}

WeekCount WeekCounter::count(std::span<const Meeting> meetings) const {
  std::vector<SeenMeeting> seen;
  seen.reserve(meetings.size());
  for (const Meeting& meeting : meetings) seen.push_back({meeting});
  return count_seen(seen);
}

WeekCount WeekCounter::count_seen(std::span<const SeenMeeting> meetings) const {
  const auto beyond = [this](int amount) {
    return std::max(0, bound.at_least ? rule.amount - amount : amount - rule.amount);
  };
  WeekCount week;
  std::vector<SeenMeeting> today;
  for (int number = 0; number < days_in_week; ++number) {
    today.clear();
    std::ranges::copy_if(meetings, std::back_inserter(today),
                         [&](const Meeting& meeting) { return has_day(meeting.days, number); });
    if (today.empty()) continue;
    const SeenDay day{number, today, meetings, rule, excused_, semester_.weights.passing};
    const int amount = week.adds[number] = week.amounts[number] = of_day.amount(day);
    week.total += amount;
    if (!bound.each_day) continue;
    week.adds[number] = of_day.breach != nullptr ? of_day.breach(day) : beyond(amount);
    week.excess += week.adds[number];
  }
  if (!bound.each_day) week.excess = beyond(week.total);
  return week;
}

}  // namespace horario::detail

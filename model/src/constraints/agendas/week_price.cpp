#include "constraints/agendas/week_price.hpp"

#include <bit>

#include "base/day_times.hpp"
#include "constraints/load/day_tally.hpp"

namespace horario::detail {

WeekPrice::WeekPrice(const Instance& instance, const Weights& weights, const StrainWeights* strain,
                     std::size_t most_events)
    : instance_(instance),
      weights_(weights),
      strain_(strain),
      shift_(64 - std::min(15, 7 + static_cast<int>(std::bit_width(instance.events)))),
      known_(std::size_t{1} << (64 - shift_)) {
  std::size_t most_meetings = 1;
  pieces_ = Lists<Piece>(instance.times.size(), [&](auto add_piece) {
    for (Time time = 0; time < instance.times.size(); ++time) {
      most_meetings = std::max(most_meetings, instance.times.block(time).size());
      for (const auto [days, start, end] : instance.times.block(time)) {
        days_in_use_ = std::max<std::size_t>(days_in_use_, std::bit_width(days));
        for (int day = 0; day < days_in_week; ++day) {
          // Days with the same meetings have the same price, unless breaks tell them apart.
          const int own_start = weights_.breaks.empty() ? start : start + day * minutes_in_day;
          if (has_day(days, day))
            add_piece(time, Piece{Random(Random(own_start).next() + end).next(), {start, end}, day});
        }
      }
    }
  });
  constexpr std::size_t saturday = 5;
  for (std::size_t day = 0; day < days_.size(); ++day) {
    days_[day].meetings.resize(most_events * most_meetings);
    days_[day].price = weights_.day * (day >= saturday ? weights_.weekend : 1);
  }
  sorted_.reserve(most_events * most_meetings);
}

std::pair<int, int> WeekPrice::measure(const Day& day) {
  sorted_.resize(day.count);
  for (std::size_t i = 0; i < day.count; ++i) {
    std::size_t at = i;
    for (; at != 0 && sorted_[at - 1].first > day.meetings[i].first; --at) sorted_[at] = sorted_[at - 1];
    sorted_[at] = day.meetings[i];
  }
  int gaps = 0;
  int minutes = 0;
  Minute reach = sorted_.empty() ? Minute{0} : sorted_.front().first;
  for (const auto& [start, end] : sorted_) {
    gaps +=
        idle_between(weights_.breaks, static_cast<int>(&day - days_.data()), reach, start, weights_.passing);
    minutes += std::max(0, end - std::max(start, reach));
    reach = std::max(reach, end);
  }
  return {gaps, minutes};
}

double WeekPrice::burden_of_sorted() const {
  const StrainWeights& strain = *strain_;
  const DayLimit long_run{Shape::run_length, strain.long_run, weights_.passing};
  const Meeting lunch_hours{0, static_cast<Minute>(strain.lunch_from), static_cast<Minute>(strain.lunch_to)};
  const DayLimit lunch{Shape::lunch, strain.lunch, 0, lunch_hours};
  DayTally runs;
  DayTally lunches;
  int off_hours = 0;
  int night = 0;
  for (const Interval& meeting : sorted_) {
    const int start = std::max<int>(meeting.first, runs.end);
    const int end = std::max<int>(meeting.second, runs.end);
    const auto outside = [=](int from, int to) {
      return std::max(0, std::min(end, from) - start) + std::max(0, end - std::max(start, to));
    };
    off_hours += outside(strain.day_from, strain.day_to);
    night += outside(strain.night_to, strain.night_from);
    runs.add(long_run, meeting.first, meeting.second);
    lunches.add(lunch, meeting.first, meeting.second);
  }
  return strain.run * runs.close(long_run) + strain.missed_lunch * lunches.close(lunch) +
         strain.off_hours * off_hours + strain.night * night;
}

[[gnu::noinline]] const WeekPrice::Known& WeekPrice::known_with(Day& day, const Piece& piece) {
  day.add(piece);
  const Known& found = known(day);
  day.remove(piece);
  return found;
}

WeekPrice::Known WeekPrice::price(const Day& day) {
  const auto [gaps, minutes] = measure(day);
  return {day.key, weights_.idle * gaps + weights_.excess * std::max(0, minutes - weights_.long_day),
          strain_ != nullptr ? burden_of_sorted() : 0, gaps};
}

const WeekPrice::Outlook& WeekPrice::outlook_of(Event event) {
  const auto [entry, added] = outlooks_.try_emplace(event);
  Outlook& outlook = entry->second;
  if (!added) return outlook;
  outlook.days.fill(forbidden);
  std::array<bool, 1U << days_in_week> seen{};
  instance_.for_each_time(event, [&](const Option& time) {
    int filled = 0;
    // It saves its own length, and at each end a gap that is now too short to count.
    for (const Piece& piece : pieces_[time.id])
      filled += piece.meeting.second - piece.meeting.first + 2 * weights_.passing;
    outlook.filled = std::max(outlook.filled, filled);
    const Days days = instance_.times.hull(time.id).days;
    if (std::exchange(seen.at(days), true)) return;
    for (unsigned used = 0; used < outlook.days.size(); ++used) {
      double price = 0;
      for (unsigned rest = days & ~used; rest != 0; rest &= rest - 1)
        price += days_[std::countr_zero(rest)].price;
      outlook.days[used] = std::min(outlook.days[used], price);
    }
  });
  return outlook;
}

// Days and excess only grow as events are placed. Gaps may shrink, but by no more than those events fill.
double WeekPrice::least_to_come(std::span<const Event> unplaced, std::span<const Event> optional) {
  unsigned used = 0;
  int gaps = 0;
  for (std::size_t day = 0; day < days_.size(); ++day) {
    used |= days_[day].count != 0 ? 1U << day : 0;
    gaps += days_[day].count > 1 ? measure(days_[day]).first : 0;
  }
  double further_days = 0;
  int filled = 0;
  for (const Event event : unplaced) {
    const Outlook& outlook = outlook_of(event);
    further_days = std::max(further_days, outlook.days[used]);
    filled += outlook.filled;
  }
  for (const Event event : optional) filled += outlook_of(event).filled;
  return further_days - weights_.idle * std::min(gaps, filled);
}

}  // namespace horario::detail

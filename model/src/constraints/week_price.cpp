#include "constraints/week_price.hpp"

#include <bit>

namespace horario::detail {

WeekPrice::WeekPrice(const Instance& instance, const Weights& weights, const StrainWeights* strain,
                     std::size_t most_events)
    : instance_(instance), weights_(weights), strain_(strain) {
  if (strain != nullptr) {
    runs_ = {{}, LoadRule::run_length, strain->long_run, weights.passing};
    lunch_ = {{},
              LoadRule::lunch,
              strain->lunch,
              0,
              {0, static_cast<Minute>(strain->lunch_from), static_cast<Minute>(strain->lunch_to)}};
  }
  std::size_t most_meetings = 1;
  pieces_ = Lists<Piece>(instance.times.size(), [&](auto add_piece) {
    for (Time time = 0; time < instance.times.size(); ++time) {
      most_meetings = std::max(most_meetings, instance.times.block(time).size());
      for (const auto [days, start, end] : instance.times.block(time)) {
        const int at_lunch =
            std::max(0, std::min(end, lunch_.window.end) - std::max(start, lunch_.window.start));
        for (int day = 0; day < days_in_week; ++day)
          if ((days >> day & 1) != 0)
            add_piece(time, Piece{day, start, end, at_lunch, off_hours(start, end)});
      }
    }
  });
  constexpr std::size_t saturday = 5;
  for (std::size_t day = 0; day < days_.size(); ++day) {
    days_[day].entries.resize(most_events * most_meetings);
    days_[day].burdens.resize(strain != nullptr ? most_events * most_meetings : 0);
    days_[day].price = weights_.day * (day >= saturday ? weights_.weekend : 1);
  }
  sorted_.reserve(most_events * most_meetings);
}

double WeekPrice::off_hours(int start, int end) const {
  const auto outside = [=](int from, int to) {
    return std::max(0, std::min(end, from) - start) + std::max(0, end - std::max(start, to));
  };
  return strain_ == nullptr ? 0
                            : strain_->off_hours * outside(strain_->day_from, strain_->day_to) +
                                  strain_->night * outside(strain_->night_to, strain_->night_from);
}

void WeekPrice::sort(const Day& day) const {
  sorted_.resize(day.count);
  for (std::size_t i = 0; i < day.count; ++i) {
    std::size_t at = i;
    for (; at != 0 && sorted_[at - 1].first > day.entries[i].start; --at) sorted_[at] = sorted_[at - 1];
    sorted_[at] = {day.entries[i].start, day.entries[i].end};
  }
}

double WeekPrice::burden_of(const Day& day) const {
  sort(day);
  DayTally runs;
  DayTally lunch;
  double sum = 0;
  for (const auto& [start, end] : sorted_) {
    if (start < std::max(strain_->day_from, strain_->night_to) ||
        end > std::min(strain_->day_to, strain_->night_from))
      sum += off_hours(std::max(start, runs.end), std::max(end, runs.end));
    runs.add(runs_, start, end);
    lunch.add(lunch_, start, end);
  }
  return sum + strain_->run * runs.close(runs_) + strain_->missed_lunch * lunch.close(lunch_);
}

std::pair<int, int> WeekPrice::measure(const Day& day) {
  sort(day);
  int gaps = 0;
  int minutes = 0;
  int reach = sorted_.front().first;
  for (const auto& [start, end] : sorted_) {
    gaps += idle(start - reach);
    minutes += std::max(0, end - std::max(start, reach));
    reach = std::max(reach, end);
  }
  return {gaps, minutes};
}

double WeekPrice::add_overlapping(Day& day, const Piece& piece) {
  const auto [old_gaps, old_minutes] = measure(day);
  day.entries[day.count++] = {piece.start, piece.end, 0};
  const auto [gaps, minutes] = measure(day);
  day.entries[day.count - 1].minutes = minutes;
  return weights_.idle * (gaps - old_gaps) + weights_.excess * (excess(minutes) - excess(old_minutes));
}

const WeekPrice::Prospect& WeekPrice::prospect_of(Event event) {
  const auto [entry, added] = prospects_.try_emplace(event);
  Prospect& prospect = entry->second;
  if (!added) return prospect;
  prospect.days.fill(forbidden);
  std::array<bool, 1U << days_in_week> seen{};
  instance_.for_each_time(event, [&](const Option& time) {
    int filled = 0;
    // It saves its own length, and at each end a gap that is now too short to count.
    for (const Piece& piece : pieces_[time.id]) filled += piece.end - piece.start + 2 * weights_.passing;
    prospect.filled = std::max(prospect.filled, filled);
    const Days days = instance_.times.hull(time.id).days;
    if (std::exchange(seen.at(days), true)) return;
    for (unsigned used = 0; used < prospect.days.size(); ++used) {
      double price = 0;
      for (unsigned rest = days & ~used; rest != 0; rest &= rest - 1)
        price += days_[std::countr_zero(rest)].price;
      prospect.days[used] = std::min(prospect.days[used], price);
    }
  });
  return prospect;
}

// Days and excess only grow as events are placed. Gaps may shrink, but by no more than those events fill.
double WeekPrice::least_to_come(std::span<const Event> unplaced) {
  unsigned used = 0;
  int gaps = 0;
  for (std::size_t day = 0; day < days_.size(); ++day) {
    used |= days_[day].count != 0 ? 1U << day : 0;
    gaps += days_[day].count > 1 ? measure(days_[day]).first : 0;
  }
  double further_days = 0;
  int filled = 0;
  for (const Event event : unplaced) {
    const Prospect& prospect = prospect_of(event);
    further_days = std::max(further_days, prospect.days[used]);
    filled += prospect.filled;
  }
  return further_days - weights_.idle * std::min(gaps, filled);
}

}  // namespace horario::detail

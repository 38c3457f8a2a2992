// The cost of one week: its meetings laid on a calendar, where a minute of class counts once.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <horario/model/semester.hpp>
#include <span>
#include <vector>

#include "base/day_times.hpp"
#include "check/schedule.hpp"

namespace horario::detail {

/// One meeting on one day.
struct Period {
  std::int16_t day;
  Minute start;
  Minute end;

  friend bool operator<(const Period& a, const Period& b) {
    return a.day * minutes_in_day + a.start < b.day * minutes_in_day + b.start;
  }
};

/// What a week is charged for.
struct WeekLoad {
  Days days = 0;
  int minutes = 0;
  int idle = 0;
  int excess = 0;
  std::array<Minute, days_in_week> minutes_on{};
};

template <class Periods>
void add_periods(const Block& block, Periods& periods) {
  for (const Meeting& meeting : block) {
    for (unsigned days = meeting.days; days != 0; days &= days - 1) {
      periods.push_back({static_cast<std::int16_t>(std::countr_zero(days)), meeting.start, meeting.end});
    }
  }
}

/// Makes `periods` the sorted meetings of `sections`.
template <class Periods>
void lay_week(const Schedule& schedule, std::span<const Id> sections, Periods& periods) {
  periods.clear();
  for (const Id section : sections) add_periods(schedule.block(section), periods);
  std::sort(periods.begin(), periods.end());
}

/// Of those from `start` to `end`, the minutes before `from` or after `to`.
[[nodiscard]] inline int minutes_outside(int start, int end, int from, int to) {
  return std::max(0, std::min(end, from) - start) + std::max(0, end - std::max(start, to));
}

/// `periods` are sorted. Calls `on_gap(Period)` for each gap that counts as idle.
template <class OnGap>
[[nodiscard]] WeekLoad measure_week(std::span<const Period> periods, const Weights& weights, OnGap on_gap) {
  WeekLoad load;
  for (auto period = periods.begin(); period != periods.end();) {
    const std::int16_t day = period->day;
    Minute reach = period->start;
    int minutes = 0;
    for (; period != periods.end() && period->day == day; ++period) {
      if (const int idle = idle_between(weights.breaks, day, reach, period->start, weights.passing);
          idle != 0) {
        load.idle += idle;
        on_gap(Period{day, reach, period->start});
      }
      minutes += std::max(0, period->end - std::max(reach, period->start));
      reach = std::max(reach, period->end);
    }
    load.days = static_cast<Days>(load.days | 1U << day);
    load.minutes += minutes;
    load.minutes_on[static_cast<std::size_t>(day)] = static_cast<Minute>(minutes);
    load.excess += std::max(0, minutes - weights.long_day);
  }
  return load;
}

[[nodiscard]] inline WeekLoad measure_week(std::span<const Period> periods, const Weights& weights) {
  return measure_week(periods, weights, [](Period) {});
}

[[nodiscard]] inline double price_days(unsigned days, const Weights& weights) {
  return weights.day * (std::popcount(days & 0x1FU) + weights.weekend * std::popcount(days & 0x60U));
}

[[nodiscard]] inline double price_week(const WeekLoad& load, const Weights& weights) {
  return weights.idle * load.idle + price_days(load.days, weights) + weights.excess * load.excess;
}

}  // namespace horario::detail

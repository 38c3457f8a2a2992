// Weekly times: meetings, and the blocks made of them.
#pragma once

#include <boost/container/small_vector.hpp>
#include <compare>
#include <cstdint>
#include <limits>

namespace horario {

/// A set of weekdays; bit 0 is Monday.
using Days = std::uint8_t;
/// Minutes after midnight, 0 to 1440.
using Minute = std::int16_t;
/// A set of weeks of the term; bit 0 is week 1.
using Weeks = std::uint64_t;

inline constexpr int days_in_week = 7;
inline constexpr int minutes_in_day = 24 * 60;
inline constexpr Weeks all_weeks = ~Weeks{0};

/// The minutes from `start` up to but not including `end`, on each of `days`.
struct Meeting {
  Days days = 0;
  Minute start = 0;
  Minute end = 0;

  friend auto operator<=>(const Meeting&, const Meeting&) = default;
};

/// The dates from `first` to `last` inclusive, as days since 1 January 1970. By default, every date.
struct DateRange {
  std::int32_t first = std::numeric_limits<std::int32_t>::min();
  std::int32_t last = std::numeric_limits<std::int32_t>::max();

  friend auto operator<=>(const DateRange&, const DateRange&) = default;
};

/// A weekly pattern: one meeting for each distinct start and end, sorted by first day and then by start.
/// Kept in that form, equal patterns compare equal.
using Block = boost::container::small_vector<Meeting, 1>;

}  // namespace horario

// When in the year a section runs, and so on which weekdays two sections can meet each other at all.
#pragma once

#include <algorithm>
#include <list>
#include <span>
#include <vector>

#include "base/parts.hpp"

namespace horario::detail {

/// The weeks, dates and calendar term of some sections. An instance may have any number of seasons, and
/// members point to them. Sections that run alike share one, so equal seasons have equal addresses.
struct Season {
  static constexpr Id no_term = 0;

  Weeks weeks = all_weeks;
  DateRange dates{};
  Id term = no_term;  ///< Numbers the calendar terms.
  /// Cross-listed sections, and the parts of one section, may be pinned to times that overlap. Each such
  /// section has a season of its own, which lists those of the others.
  std::span<const Season* const> excused{};

  [[nodiscard]] bool excuses(const Season& other) const {
    return std::ranges::find(excused, &other) != excused.end();
  }
};

inline constexpr Season all_term{};
/// Of a member that stands for sections which are left out of the question. It fits with everything.
inline constexpr Season wildcard{.weeks = 0};
/// Of an event on the agenda of one of its candidates. The pair rule of that candidate keeps it clear.
inline constexpr Season undecided{.weeks = 0};

/// The weekdays on which both run. It is 0 if they never run at once.
[[nodiscard]] inline Days shared_days(const Season& a, const Season& b) {
  if ((a.weeks & b.weeks) == 0) return 0;
  const bool terms_differ = a.term != b.term && a.term != Season::no_term && b.term != Season::no_term;
  // Where both have dates, those overrule the terms.
  if (terms_differ && !(is_dated(a.dates) && is_dated(b.dates))) return 0;
  const DateRange dates = shared_dates(a.dates, b.dates);
  return is_dated(dates) ? days_within(dates) : every_day;
}

/// The weekdays on which nobody can be at a meeting of each at once.
[[nodiscard]] inline Days clash_days(const Season& a, const Season& b) {
  if (&a == &all_term && &b == &all_term) return every_day;
  return a.excuses(b) ? 0 : shared_days(a, b);
}

/// Owns the seasons of an instance. They never move.
class Seasons {
 public:
  Season& add(const Season& season) { return all_.emplace_back(season); }
  void excuse(Season& season, std::vector<const Season*> others) {
    season.excused = excuses_.emplace_back(std::move(others));
  }

 private:
  std::list<Season> all_;
  std::list<std::vector<const Season*>> excuses_;
};

}  // namespace horario::detail

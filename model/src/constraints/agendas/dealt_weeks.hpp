// One way to put each member of an agenda in a week, whatever their times.
#pragma once

#include <algorithm>
#include <cstdint>

#include "instance/scope.hpp"

namespace horario::detail {

inline bool has_choice(Scope scope) { return !scope.empty() && scope.back().course + 1 != scope.size(); }

/// Whether the dealt weeks are not the only ones.
inline bool pairable(const Courses& courses) {
  return std::count_if(courses.begin(), courses.end(), [](Scope course) { return course.size() > 1; }) > 1;
}

inline std::size_t count_dealt(const Courses& courses) {
  std::size_t weeks = 0;
  for (const Scope course : courses) weeks = std::max(weeks, course.size());
  return weeks;
}

/// The member that a course is dealt in one turn. Unless `deal` is 0, each course starts at a place of its
/// own.
inline const Member& dealt(Scope course, std::size_t turn, std::uint64_t deal) {
  if (deal != 0) turn += Random(deal * 0x10001 + course.front().event).below(course.size());
  return course[turn < course.size() ? turn : turn % course.size()];
}

/// Deals each course's members round-robin into weeks. That is enough for the rule, but may ask more than it.
template <class Visit>
void for_each_dealt_week(const Courses& courses, std::uint64_t deal, Visit visit) {
  boost::container::small_vector<Member, 32> week;
  for (std::size_t turn = 0, weeks = count_dealt(courses); turn < weeks; ++turn) {
    week.clear();
    for (const Scope course : courses) week.push_back(dealt(course, turn, deal));
    visit(Scope(week.data(), week.size()));
  }
}

}  // namespace horario::detail

// What is said of a course by its name: its sections, their seats, and whether it is an elective.
#pragma once

#include <algorithm>
#include <horario/model/semester.hpp>
#include <limits>
#include <span>
#include <string_view>

#include "base/flat_map.hpp"

namespace horario::detail {

/// The first part of each section of each course. The keys borrow from the semester.
using SectionsByCourse = FlatMap<std::string_view, Ids>;

[[nodiscard]] inline SectionsByCourse sections_by_course(const Semester& semester) {
  SectionsByCourse courses;
  for (Id id = 0; id < semester.sections.size(); ++id)
    if (semester.sections[id].part_of.value_or(id) == id) courses[semester.sections[id].course].push_back(id);
  return courses;
}

inline constexpr int unlimited_seats = std::numeric_limits<int>::max();

[[nodiscard]] inline int seats_of(const Section& section) {
  return section.closed ? 0 : section.size > 0 ? section.size : unlimited_seats;
}

inline constexpr Id no_group = ~Id{0};

/// The place in `groups` of the one that has the course.
[[nodiscard]] inline Id group_of(std::span<const Electives> groups, std::string_view course) {
  for (Id id = 0; id < groups.size(); ++id)
    if (std::ranges::count(groups[id].courses, course) != 0) return id;
  return no_group;
}

}  // namespace horario::detail

// Which sections of a cohort one student could attend together, as part of their week.
#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "check/cohort_plan.hpp"

namespace horario::detail {

/// The courses without the sections that pass `goes`.
template <class Test>
[[nodiscard]] std::vector<Ids> without(std::vector<Ids> courses, Test goes) {
  for (Ids& course : courses) course.erase(std::remove_if(course.begin(), course.end(), goes), course.end());
  return courses;
}

/// Sections go by their first parts. One that has a part with no time is left out.
class Attendance {
 public:
  /// Borrows the schedule and the rule, which is about a cohort.
  Attendance(const Schedule& schedule, const Rule& rule);

  /// Some of `sections` that no student can have together: two that clash, one with the lectures that it does
  /// not go with, or too many electives. It is empty if a student could attend them all. They are each of
  /// another course.
  [[nodiscard]] std::vector<Id> obstacle(std::span<const Id> sections) const;
  [[nodiscard]] bool clash(Id a, Id b) const;
  /// Those of `offered` that are `sections`, or that a student who has those could take too.
  [[nodiscard]] std::vector<Ids> open_beside(const std::vector<Id>& sections, std::vector<Ids> offered) const;

  std::vector<Ids> courses;

 private:
  [[nodiscard]] std::vector<Id> broken_link(Id section, std::span<const Id> sections) const;
  [[nodiscard]] std::vector<Id> too_many_electives(std::span<const Id> sections) const;

  const Schedule& schedule_;
  const Rule& rule_;
  CohortPlan plan_;
};

}  // namespace horario::detail

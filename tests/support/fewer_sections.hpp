// A semester with some sections taken out, written apart from the code that explanations use for that.
#pragma once

#include <algorithm>
#include <horario/model/semester.hpp>
#include <vector>

namespace horario::testing {

inline void strike_out(std::vector<Ids>& courses, Id section) {
  for (Ids& course : courses) {
    course.erase(std::remove(course.begin(), course.end(), section), course.end());
    for (Id& id : course) id -= id > section ? 1 : 0;
  }
  std::erase_if(courses, [](const Ids& course) { return course.empty(); });
}

inline Semester without_section(Semester semester, Id section) {
  semester.sections.erase(semester.sections.begin() + section);
  for (Rule& rule : semester.rules) strike_out(rule.courses, section);
  std::erase_if(semester.rules, [](const Rule& rule) { return rule.courses.empty(); });
  for (auto id = static_cast<Id>(semester.cohorts.size()); id-- > 0;) {
    strike_out(semester.cohorts[id].courses, section);
    if (!semester.cohorts[id].courses.empty()) continue;
    semester.cohorts.erase(semester.cohorts.begin() + id);
    for (Rule& rule : semester.rules)
      if (rule.cohort > id) --*rule.cohort;
  }
  return semester;
}

inline Semester with_only(Semester semester, const std::vector<Id>& sections) {
  for (auto id = static_cast<Id>(semester.sections.size()); id-- > 0;)
    if (std::ranges::count(sections, id) == 0) semester = without_section(std::move(semester), id);
  return semester;
}

/// False for a semester that would be refused as input: some class has neither time nor structure.
inline bool every_class_has_blocks(const Semester& semester) {
  return std::ranges::all_of(semester.sections, [&](const Section& a) {
    return std::ranges::any_of(semester.sections, [&](const Section& b) {
      return (&a == &b || (a.meets_with && a.meets_with == b.meets_with)) &&
             !(b.pin.empty() && b.structures.empty());
    });
  });
}

}  // namespace horario::testing

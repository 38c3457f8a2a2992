#include "check/whole_weeks.hpp"

#include <algorithm>
#include <span>
#include <vector>

#include "check/cohort_plan.hpp"

namespace horario::detail {

HeaviestLoad worst_whole_week(const Schedule& schedule, const Schedule& wholes, const Rule& rule) {
  const Semester& semester = schedule.semester();
  std::vector<Id> listed;
  for (const Ids& course : rule.courses) listed.insert(listed.end(), course.begin(), course.end());
  RealWeek pattern;
  for (const Id id : rule.cohort ? with_their_parts(semester, listed) : listed)
    if (schedule.placed(id)) pattern[id] = schedule.block(id);

  const WeekCounter counter(semester, rule);
  HeaviestLoad worst;
  const auto judge = [&](std::span<const Id> sections, std::span<const Id> parts) {
    if (const WeekCount count = counter.count(schedule, pattern, parts); count.excess > worst.excess)
      worst = {count.excess, {sections.begin(), sections.end()}, count};
    return true;
  };
  if (rule.cohort) {
    CohortPlan(wholes, rule.courses, rule.electives)
        .for_each_week(
            [&](Id a, Id b) { return !wholes.clash(a, b); },
            [&](std::span<const Id> week) { return judge(week, with_their_parts(semester, week)); });
  } else {
    std::erase_if(listed, [&](Id id) { return !schedule.placed(id); });
    judge(listed, listed);
  }
  return worst;
}

}  // namespace horario::detail

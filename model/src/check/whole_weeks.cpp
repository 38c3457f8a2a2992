#include "check/whole_weeks.hpp"

#include <algorithm>
#include <span>
#include <vector>

#include "check/calendar.hpp"
#include "check/cohort_plan.hpp"

namespace horario::detail {
namespace {

int breach_of_week(const Schedule& schedule, const Rule& rule, std::span<const Id> sections) {
  std::vector<Period> periods;
  lay_week(schedule, sections, periods);
  int gaps = 0;
  const WeekLoad load = measure_week(periods, schedule.semester().weights, [&](Period) { ++gaps; });
  if (rule.kind == Rule::Kind::max_gaps) return std::max(0, gaps - rule.amount);
  int lacking = 0;
  for (const Minute minutes : load.minutes_on)
    lacking += minutes == 0 ? 0 : std::max(0, rule.amount - minutes);
  return lacking;
}

}  // namespace

HeaviestLoad worst_whole_week(const Schedule& schedule, const Schedule& wholes, const Rule& rule) {
  HeaviestLoad worst;
  if (!rule.cohort) {
    for (const Ids& course : rule.courses)
      std::ranges::copy_if(course, std::back_inserter(worst.sections),
                           [&](Id id) { return schedule.placed(id); });
    worst.excess = breach_of_week(schedule, rule, worst.sections);
    return worst;
  }
  CohortPlan(wholes, rule.courses, rule.electives)
      .for_each_week([&](Id a, Id b) { return !wholes.clash(a, b); },
                     [&](std::span<const Id> week) {
                       if (const int excess = breach_of_week(wholes, rule, week); excess > worst.excess)
                         worst = {excess, {week.begin(), week.end()}};
                       return true;
                     });
  return worst;
}

}  // namespace horario::detail

#include "check/cohort_plan.hpp"

#include <algorithm>
#include <optional>
#include <span>
#include <vector>

namespace horario::detail {

CohortPlan::CohortPlan(const Schedule& schedule, const std::vector<Ids>& open,
                       const std::vector<Electives>& electives)
    : quotas(electives.size()), semester_(&schedule.semester()) {
  const std::vector<Section>& sections = semester_->sections;
  for (const Ids& offered : open) {
    Course course;
    for (const Id id : offered)
      if (schedule.placed(id)) course.sections.push_back(id);
    if (course.sections.empty()) continue;
    course.group = group_of(electives, sections[offered.front()].course);
    if (course.group != no_group) {
      Quota& quota = quotas[course.group];
      ++(quota.take < electives[course.group].take ? quota.take : quota.pass);
    }
    courses.push_back(std::move(course));
  }
  const auto binds = [&](Id other) {
    return schedule.placed(other) && std::ranges::any_of(courses, [&](const Course& course) {
             return sections[course.sections.front()].course == sections[other].course;
           });
  };
  for (const Course& course : courses)
    for (const Id id : course.sections)
      for (const Id other : sections[id].goes_with)
        if (binds(other) && std::ranges::count(needs_[id], other) == 0) needs_[id].push_back(other);
}

bool CohortPlan::is_simple(const Schedule& schedule, const Cohort& cohort) {
  const auto is_free = [&](Id id) { return schedule.semester().sections[id].goes_with.empty(); };
  return cohort.electives.empty() && std::ranges::all_of(cohort.courses, [&](const Ids& course) {
           return std::ranges::all_of(course, is_free);
         });
}

std::span<const Id> CohortPlan::needs(Id section) const {
  const auto found = needs_.find(section);
  return found == needs_.end() ? std::span<const Id>() : found->second;
}

bool CohortPlan::keeps_links(std::span<const Id> week) const {
  return std::ranges::all_of(week, [&](Id id) {
    return needs(id).empty() || std::ranges::find_first_of(week, needs(id)) != week.end();
  });
}

bool CohortPlan::rules_out(Id section, Id course, std::optional<Id> other) const {
  const std::span<const Id> wanted = needs(section);
  const auto is_there = [&](Id id) {
    return semester_->sections[id].course == semester_->sections[courses[course].sections.front()].course;
  };
  return !wanted.empty() && std::ranges::all_of(wanted, is_there) && std::ranges::count(wanted, other) == 0;
}

void CohortPlan::for_each_week(const Fits& fits, const Visit& visit) const {
  std::vector<Id> week;
  std::vector<Quota> left = quotas;
  extend(0, week, left, fits, visit);
}

bool CohortPlan::extend(Id course, std::vector<Id>& week, std::vector<Quota>& left, const Fits& fits,
                        const Visit& visit) const {
  if (course == courses.size()) return !keeps_links(week) || visit(week);
  const auto allowed = [&](std::optional<Id> next) {
    return std::ranges::none_of(
        week, [&](Id id) { return rules_out(id, course, next) || (next && !fits(id, *next)); });
  };
  // What it needs of a course that is behind is known by now.
  const auto finds_partner = [&](Id next) {
    for (Id earlier = 0; earlier < course; ++earlier)
      if (rules_out(next, earlier, std::nullopt))
        return std::ranges::find_first_of(week, needs(next)) != week.end();
    return true;
  };
  Quota required{1, 0};
  Quota& quota = courses[course].group == no_group ? required : left[courses[course].group];
  bool going = true;
  for (const Id next : courses[course].sections) {
    if (!going || quota.take == 0 || !allowed(next) || !finds_partner(next)) continue;
    --quota.take;
    week.push_back(next);
    going = extend(course + 1, week, left, fits, visit);
    week.pop_back();
    ++quota.take;
  }
  if (!going || quota.pass == 0 || !allowed(std::nullopt)) return going;
  --quota.pass;
  going = extend(course + 1, week, left, fits, visit);
  ++quota.pass;
  return going;
}

}  // namespace horario::detail

// Professors and cohorts: what each attends, or chooses among.
#include <algorithm>
#include <memory>
#include <vector>

#include "base/courses.hpp"
#include "base/locks.hpp"
#include "base/parts.hpp"
#include "compile/semester.hpp"

namespace horario::detail {

void CompiledSemester::list_offers() {
  if (!catalog_.empty()) return;
  catalog_.resize(semester.sections.size());
  for (const auto& [name, sections] : sections_by_course(semester)) {
    for (const Id id : sections) {
      Offer& offer = catalog_[id];
      offer.course = static_cast<Id>(course_names_.size());
      offer.seats = seats_of(semester.sections[id]);
      for (const Id other : semester.sections[id].goes_with)
        offer.needs.push_back(first_part(semester, other));
      int pinned = 0;
      for (Id part = id, end = end_of_parts(semester, id); part != end; ++part) {
        offer.parts.push_back(member(part, 0));
        if (part != id) catalog_[part] = {offer.course, {offer.parts.back()}};
        pinned += has_own_pin(semester.sections[part]) ? 1 : 0;
      }
      offer.may_overlap = pinned > 1;
    }
    course_names_.push_back(name);
  }
}

Plan CompiledSemester::plan_of(const std::vector<Ids>& courses,
                               const std::vector<Electives>& electives) const {
  Plan plan{&catalog_};
  plan.quotas.resize(electives.size());
  plan.slots.reserve(courses.size());
  for (const Ids& course : courses) {
    // Nothing can be said to go with a course that is left out of the question.
    const Offer& first = catalog_[course.front()];
    Plan::Slot& slot = plan.slots.emplace_back(
        Plan::Slot{first.is_wildcard() ? Plan::no_course : first.course, {course.begin(), course.end()}});
    if (const Id group = group_of(electives, semester.sections[course.front()].course); group != no_group) {
      Plan::Quota& quota = plan.quotas[slot.group = group];
      ++(quota.take < electives[group].take ? quota.take : quota.pass);
    }
  }
  return plan;
}

bool CompiledSemester::needs_plan(const Cohort& cohort) const {
  const auto is_tied = [&](Id id) {
    return semester.sections[id].part_of || !semester.sections[id].goes_with.empty();
  };
  const auto asks_more = [&](const Ids& course) {
    return (instance_.farthest != 0 && course.size() > 1) ||
           (has_parts_or_links_ && std::ranges::any_of(course, is_tied));
  };
  return !cohort.electives.empty() ||
         ((has_parts_or_links_ || instance_.farthest != 0) && std::ranges::any_of(cohort.courses, asks_more));
}

Kind CompiledSemester::agendas_of(const StrainWeights* strain) {
  Batch<Agenda> batch;
  batch.reserve(semester.professors.size() + semester.cohorts.size(), 4 * semester.sections.size());
  for (Id id = 0; id < semester.professors.size(); ++id) {
    if (taught_by(id).empty() && vacancies_of(id).empty()) continue;
    batch.add(
        {{Origin::professor, id}, semester.weights.professor, strain != nullptr ? strain->professor : 0, id});
    Id course = 0;
    for (const Id section : taught_by(id)) batch.add_member(member(section, course++));
    for (const Id section : vacancies_of(id)) batch.add_member({class_of(section), course++, &undecided});
  }
  for (Id id = 0; id < semester.cohorts.size(); ++id) {
    const Cohort& cohort = semester.cohorts[id];
    const PlannedWeeks* planned = nullptr;
    if (!cohort.courses.empty() && needs_plan(cohort)) {
      list_offers();
      planned =
          planned_.emplace_back(std::make_unique<PlannedWeeks>(plan_of(cohort.courses, cohort.electives)))
              .get();
      // A section that nothing goes with has no time left.
      for (const Id offer : WeekCover(planned->plan).extend(any_pair))
        instance_.time_sets[class_of(offer)] = ValueSet(width());
    }
    batch.add({{Origin::cohort, id}, 1, 1, anybody, planned});
    for (Id course = 0; const Ids& sections : cohort.courses) {
      if (planned != nullptr &&
          group_of(cohort.electives, semester.sections[sections.front()].course) != no_group)
        continue;
      for (const Id section : sections) batch.add_member(member(section, course));
      ++course;
    }
  }
  return agendas(instance_, std::move(batch), semester.weights, strain);
}

}  // namespace horario::detail

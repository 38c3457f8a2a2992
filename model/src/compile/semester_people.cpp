// Professors, cohorts and students: what each attends, or chooses among.
#include <algorithm>
#include <map>
#include <memory>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "base/courses.hpp"
#include "base/groups.hpp"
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
      for (const Id part : with_their_parts(semester, {&id, 1})) {
        offer.parts.push_back({class_of(part), 0, runs(part)});
        if (part != id) catalog_[part] = {offer.course, {offer.parts.back()}};
        pinned += semester.sections[part].pin.empty() ? 0 : 1;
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
  for (const Ids& course : courses) {
    // Nothing can be said to go with a course that is left out of the question.
    const Offer& first = catalog_[course.front()];
    Plan::Slot& slot = plan.slots.emplace_back(
        Plan::Slot{first.is_wildcard() ? Plan::required : first.course, {course.begin(), course.end()}});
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
    return (instance.farthest != 0 && course.size() > 1) || (tied_ && std::ranges::any_of(course, is_tied));
  };
  return !cohort.electives.empty() ||
         ((tied_ || instance.farthest != 0) && std::ranges::any_of(cohort.courses, asks_more));
}

Kind CompiledSemester::agendas_of(const StrainWeights* strain) {
  Batch<Agenda> batch;
  batch.reserve(semester.professors.size() + semester.cohorts.size(), 4 * semester.sections.size());
  for (Id id = 0; id < semester.professors.size(); ++id) {
    if (taught_by(id).empty() && vacancies_of(id).empty()) continue;
    batch.add(
        {{Origin::professor, id}, semester.weights.professor, strain != nullptr ? strain->professor : 0, id});
    Id course = 0;
    for (const Id section : taught_by(id)) batch.add_member({class_of(section), course++, runs(section)});
    for (const Id section : vacancies_of(id)) batch.add_member({class_of(section), course++, 0});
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
      for (const Id offer : WeekCover(planned->plan).extend([](Event, Event) { return true; }))
        instance.time_sets[class_of(offer)] = ValueSet(width());
    }
    batch.add({{Origin::cohort, id}, 1, 1, anybody, planned});
    for (Id course = 0; const Ids& sections : cohort.courses) {
      if (planned != nullptr &&
          group_of(cohort.electives, semester.sections[sections.front()].course) != no_group)
        continue;
      for (const Id section : sections) batch.add_member({class_of(section), course, runs(section)});
      ++course;
    }
  }
  return agendas(instance, std::move(batch), semester.weights, strain);
}

/// The courses of a student that go with each other are one request.
void CompiledSemester::add_students() {
  list_offers();
  FlatMap<std::string_view, Id> numbers;
  for (Id course = 0; course < course_names_.size(); ++course) numbers[course_names_[course]] = course;
  for (const Student& student : semester.students)
    for (const std::string& course : student.courses)
      if (numbers.try_emplace(course, static_cast<Id>(course_names_.size())).second)
        course_names_.emplace_back(course);
  std::vector<std::vector<Id>> offers(course_names_.size());
  std::vector<std::set<Id>> linked(course_names_.size());
  for (Id id = 0; id < catalog_.size(); id = end_of_parts(semester, id)) {
    offers[catalog_[id].course].push_back(id);
    for (const Id need : catalog_[id].needs) linked[catalog_[id].course].insert(catalog_[need].course);
  }

  demand = {&catalog_, {}, {}, semester.weights.student_conflict, true};
  std::map<std::vector<Id>, Id> known;
  for (const Student& student : semester.students) {
    std::vector<Id> courses;
    for (const std::string& course : student.courses) courses.push_back(numbers[course]);
    sort_unique(courses);
    Groups groups(courses.size());
    for (Id a = 0; a < courses.size(); ++a)
      for (Id b = 0; b < courses.size(); ++b)
        if (linked[courses[a]].contains(courses[b])) groups.join(a, b);
    std::map<Id, std::vector<Id>> together;
    for (Id a = 0; a < courses.size(); ++a) together[groups.first(a)].push_back(courses[a]);
    std::vector<Id> requests;
    for (const auto& [first, some] : together) {
      const auto [entry, added] = known.try_emplace(some, static_cast<Id>(demand.courses.size()));
      requests.push_back(entry->second);
      if (!added) continue;
      Plan& plan = demand.courses.emplace_back().emplace_back(Plan{&catalog_});
      for (const Id course : some) plan.slots.push_back({course, offers[course]});
    }
    demand.students.insert(demand.students.end(), static_cast<std::size_t>(std::max(0, student.count)),
                           requests);
  }
  instance.tuning.conflict = demand.conflict;
  instance.constraints.push_back(students(demand));
}

std::vector<Choice> CompiledSemester::enrolments(const Timetable& old) const {
  if (old.enrolments.empty()) return {};
  std::vector<std::vector<const Enrolment*>> had(semester.students.size());
  for (const Enrolment& enrolment : old.enrolments)
    had.at(enrolment.student)
        .insert(had.at(enrolment.student).end(),
                static_cast<std::size_t>(
                    std::clamp(enrolment.count, 0, semester.students.at(enrolment.student).count)),
                &enrolment);
  std::vector<Choice> all;
  auto requests = demand.students.begin();
  for (Id id = 0; id < had.size(); ++id)
    for (std::size_t one = 0; std::cmp_less(one, semester.students[id].count); ++one, ++requests)
      all.insert(all.end(), requests->size(),
                 one < had[id].size() ? Choice(had[id][one]->sections.begin(), had[id][one]->sections.end())
                                      : Choice());
  return all;
}

std::vector<Enrolment> CompiledSemester::enrolments(const Solution& solution) const {
  std::vector<Enrolment> all;
  auto requests = demand.students.begin();
  auto choice = solution.enrolments.begin();
  for (Id id = 0; id < semester.students.size(); ++id) {
    std::map<std::vector<Id>, int> counts;
    for (int one = 0; one < semester.students[id].count; ++one, ++requests) {
      std::vector<Id> sections;
      for (const auto end = choice + std::ssize(*requests); choice != end; ++choice)
        sections.insert(sections.end(), choice->begin(), choice->end());
      std::sort(sections.begin(), sections.end());
      if (!sections.empty()) ++counts[sections];
    }
    for (const auto& [sections, count] : counts) all.push_back({id, count, sections});
  }
  return all;
}

}  // namespace horario::detail

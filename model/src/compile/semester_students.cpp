// Students as a demand, and their enrolments there and back.
#include <algorithm>
#include <map>
#include <set>

#include "base/flat_map.hpp"
#include "base/groups.hpp"
#include "base/parts.hpp"
#include "compile/semester.hpp"
#include "tasks/seats.hpp"

namespace horario::detail {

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
  instance_.tuning.conflict = demand.conflict;
  instance_.constraints.push_back(students(demand));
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

std::vector<Choice> CompiledSemester::seats_like(const Timetable& old) const {
  if (semester.students.empty()) return {};
  std::vector<Choice> seats = enrolments(old);
  static_cast<void>(find_seats(demand, seats));
  return seats;
}

}  // namespace horario::detail

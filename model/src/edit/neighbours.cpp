#include "edit/neighbours.hpp"

#include "base/flat_map.hpp"
#include "base/groups.hpp"
#include "base/locks.hpp"
#include "explain/excerpt.hpp"

namespace horario::detail {
namespace {

std::vector<std::vector<Id>> list_groups(const Semester& semester, const Timetable& timetable) {
  std::vector<std::vector<Id>> groups(semester.professors.size());
  FlatMap<std::string_view, std::size_t> of_course;
  for (Id id = 0; id < semester.sections.size(); ++id) {
    const Section& section = semester.sections[id];
    for (const Id professor : section.professors) groups[professor].push_back(id);
    for (const Id professor : section.candidates) groups[professor].push_back(id);
    std::size_t& course = of_course[section.course];
    if (course == 0) course = (groups.emplace_back(), groups.size());
    groups[course - 1].push_back(id);
  }
  const auto add = [&](const std::vector<Ids>& courses) {
    std::vector<Id>& group = groups.emplace_back();
    for (const Ids& course : courses) group.insert(group.end(), course.begin(), course.end());
  };
  for (const Cohort& cohort : semester.cohorts) add(cohort.courses);
  for (const Rule& rule : semester.rules) add(rule.courses);
  for (const Enrolment& enrolment : timetable.enrolments) groups.push_back(enrolment.sections);
  return groups;
}

}  // namespace

std::vector<Id> class_with(const Semester& semester, Id section) {
  const std::optional<Id> label = semester.sections.at(section).meets_with;
  if (!label) return {section};
  std::vector<Id> members;
  for (Id id = 0; id < semester.sections.size(); ++id)
    if (semester.sections[id].meets_with == label) members.push_back(id);
  return members;
}

Neighbours::Neighbours(const Semester& source, const Timetable& present)
    : semester(source), timetable(present) {
  const std::size_t count = semester.sections.size();
  const std::vector<std::vector<Id>> groups = list_groups(semester, timetable);
  const auto for_each_member = [&](auto visit) {
    for (Id group = 0; group < groups.size(); ++group)
      for (const Id id : groups[group]) visit(group, first_part(semester, id));
  };
  groups_ = Lists<Id>(groups.size(), for_each_member);
  groups_of_ = Lists<Id>(count, [&](auto add) { for_each_member([&](Id group, Id id) { add(id, group); }); });

  Groups joined(count + semester.meets_with.size());
  for (Id id = 0; id < count; ++id) {
    joined.join(id, first_part(semester, id));
    if (const auto label = semester.sections[id].meets_with) joined.join(id, static_cast<Id>(count + *label));
  }
  for (Id id = 0; id < count; ++id) unit_of_.push_back(joined.first(id));
  units_ = Lists<Id>(count, [&](auto add) {
    for (Id id = 0; id < count; ++id) add(unit_of_[id], id);
  });
}

std::vector<Id> Neighbours::whole(std::vector<Id> sections) const {
  for (Id& id : sections) id = unit_of_[id];
  sort_unique(sections);
  std::vector<Id> all;
  for (const Id unit : sections) all.insert(all.end(), units_[unit].begin(), units_[unit].end());
  std::ranges::sort(all);
  return all;
}

std::vector<Id> Neighbours::around(std::span<const Id> sections) const {
  std::vector<Id> groups;
  for (const Id id : sections)
    std::ranges::copy(groups_of_[first_part(semester, id)], std::back_inserter(groups));
  sort_unique(groups);
  std::vector<Id> all(sections.begin(), sections.end());
  for (const Id group : groups) std::ranges::copy(groups_[group], std::back_inserter(all));
  return whole(std::move(all));
}

Vicinity Neighbours::cut(std::vector<Id> sections, std::span<const Id> movable) const {
  Vicinity near{std::move(sections), {}, {}};
  Semester& part = near.semester = with_only(semester, near.sections);
  near.timetable = narrowed_to(timetable, near.sections);
  std::vector<bool> moves(near.sections.size());
  for (const Id id : movable)
    if (near.has(id)) moves[first_part(part, near.position(id))] = true;
  const auto stay = [&](const auto& ids) {
    return std::ranges::none_of(ids, [&](Id id) { return moves[first_part(part, id)]; });
  };
  std::erase_if(part.cohorts,
                [&](const Cohort& cohort) { return std::ranges::all_of(cohort.courses, stay); });
  std::erase_if(part.rules, [&](const Rule& rule) { return std::ranges::all_of(rule.courses, stay); });
  std::erase_if(near.timetable.enrolments, [&](const Enrolment& taken) { return stay(taken.sections); });
  enrolments_as_students(part, near.timetable);
  for (Id id = 0; id < near.sections.size(); ++id)
    if (is_locked(semester, timetable, near.sections[id])) set_lock(part, near.timetable, id, true);
  return near;
}

}  // namespace horario::detail

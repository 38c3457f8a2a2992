#include "check/attendance.hpp"

#include <algorithm>

#include "base/ruled_sections.hpp"

namespace horario::detail {

Attendance::Attendance(const Schedule& schedule, const Rule& rule)
    : courses(whole_sections_of(schedule.semester(), rule)), schedule_(schedule), rule_(rule) {
  const auto lacks_a_time = [&](Id id) {
    const Id end = end_of_parts(schedule.semester(), id);
    while (id != end && schedule.placed(id)) ++id;
    return id != end;
  };
  for (Ids& course : courses)
    course.erase(std::remove_if(course.begin(), course.end(), lacks_a_time), course.end());
  std::erase_if(courses, [](const Ids& course) { return course.empty(); });
  plan_ = CohortPlan(schedule, courses, rule.electives);
}

bool Attendance::clash(Id a, Id b) const {
  for (Id first = a; first != end_of_parts(schedule_.semester(), a); ++first)
    for (Id second = b; second != end_of_parts(schedule_.semester(), b); ++second)
      if (schedule_.clash(first, second)) return true;
  return false;
}

std::vector<Ids> Attendance::open_beside(const std::vector<Id>& sections, std::vector<Ids> offered) const {
  const auto is_taken = [&](Id id) { return std::ranges::count(sections, id) != 0; };
  for (Ids& course : offered)
    if (const auto taken = std::ranges::find_if(course, is_taken); taken != course.end())
      course = {Id{*taken}};
  return without(std::move(offered), [&](Id id) {
    std::vector<Id> with_it = sections;
    with_it.push_back(id);
    return !is_taken(id) && !obstacle(with_it).empty();
  });
}

/// A link is broken once each course that it names has a section taken, and none is one that it names.
std::vector<Id> Attendance::broken_link(Id section, std::span<const Id> sections) const {
  const std::vector<Section>& all = schedule_.semester().sections;
  std::vector<Id> culprits;
  for (const Id need : plan_.needs(section)) {
    const auto taken =
        std::ranges::find_if(sections, [&](Id id) { return all[id].course == all[need].course; });
    if (taken == sections.end() || *taken == need) return {};
    if (std::ranges::count(culprits, *taken) == 0) culprits.push_back(*taken);
  }
  if (!culprits.empty() && std::ranges::count(culprits, section) == 0) culprits.push_back(section);
  return culprits;
}

std::vector<Id> Attendance::too_many_electives(std::span<const Id> sections) const {
  std::vector<std::vector<Id>> taken(rule_.electives.size());
  for (const Id id : sections) {
    const Id group = group_of(rule_.electives, schedule_.semester().sections[id].course);
    if (group == no_group) continue;
    taken[group].push_back(id);
    if (std::ssize(taken[group]) > rule_.electives[group].take) return taken[group];
  }
  return {};
}

std::vector<Id> Attendance::obstacle(std::span<const Id> sections) const {
  for (auto a = sections.begin(); a != sections.end(); ++a)
    for (auto b = a + 1; b != sections.end(); ++b)
      if (clash(*a, *b)) return {*a, *b};
  for (const Id id : sections)
    if (std::vector<Id> culprits = broken_link(id, sections); !culprits.empty()) return culprits;
  return too_many_electives(sections);
}

}  // namespace horario::detail

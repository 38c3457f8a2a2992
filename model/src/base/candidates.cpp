#include "base/candidates.hpp"

#include <algorithm>
#include <functional>
#include <memory>
#include <optional>
#include <vector>

namespace horario::detail {
namespace {

/// Takes the sections that pass `decided` out of the rules of the candidates who do not teach them.
void release_candidates(Semester& semester, const std::function<bool(Id)>& decided) {
  for (Rule& rule : semester.rules) {
    if (!rule.professor) continue;
    const auto passed_over = [&, professor = *rule.professor](Id id) {
      const Section& section = semester.sections[id];
      return decided(id) && lists(section.candidates, professor) && !lists(section.professors, professor);
    };
    for (Ids& course : rule.courses)
      course.erase(std::remove_if(course.begin(), course.end(), passed_over), course.end());
  }
}

}  // namespace

std::vector<Ids> open_candidates(const Semester& semester) {
  const std::vector<Section>& sections = semester.sections;
  if (std::ranges::none_of(sections, is_vacant)) return {};
  std::vector<Ids> classes(semester.meets_with.size());
  for (Id id = 0; id < sections.size(); ++id)
    if (const auto label = sections[id].meets_with) classes[*label].push_back(id);

  std::vector<Ids> open(sections.size());
  for (Id id = 0; id < sections.size(); ++id) {
    if (!is_vacant(sections[id])) continue;
    const auto label = sections[id].meets_with;
    const Ids together = label ? classes[*label] : Ids{id};
    for (const Id candidate : sections[id].candidates) {
      const auto suits = [&](Id other) {
        return !is_vacant(sections[other]) || lists(sections[other].candidates, candidate);
      };
      if (std::ranges::all_of(together, suits) && !lists(open[id], candidate)) open[id].push_back(candidate);
    }
    std::sort(open[id].begin(), open[id].end());
    const auto own = std::find_if(open[id].begin(), open[id].end(), [&](Id candidate) {
      return std::ranges::any_of(together,
                                 [&](Id other) { return lists(sections[other].professors, candidate); });
    });
    if (own != open[id].end()) open[id] = Ids{*own};
  }
  return open;
}

std::optional<Id> appointed(const Timetable& timetable, Id section) {
  const auto found = std::ranges::lower_bound(timetable.appointments, section, {}, &Appointment::section);
  if (found == timetable.appointments.end() || found->section != section) return std::nullopt;
  return found->professor;
}

void drop_candidates(Semester& semester, Id section) {
  release_candidates(semester, [section](Id id) { return id == section; });
  semester.sections[section].candidates.clear();
}

std::shared_ptr<const Semester> staffed(const Semester& semester, const Timetable& timetable) {
  if (std::ranges::all_of(semester.sections, [](const Section& s) { return s.candidates.empty(); }))
    return {std::shared_ptr<void>(), &semester};
  auto copy = std::make_shared<Semester>(semester);
  for (const auto [section, professor] : timetable.appointments)
    if (is_vacant(copy->sections.at(section)) && professor < semester.professors.size())
      copy->sections[section].professors.push_back(professor);
  release_candidates(*copy, [](Id) { return true; });
  return copy;
}

}  // namespace horario::detail

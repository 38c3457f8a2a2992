#include "explain/bonds.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "explain/excerpt.hpp"
#include "tasks/conflict.hpp"

namespace horario::detail {
namespace {

using BondKind = Bond::Kind;

template <class Test>
std::vector<Id> sections_where(const Semester& semester, Test test) {
  std::vector<Id> ids;
  for (Id id = 0; id < semester.sections.size(); ++id)
    if (!is_wildcard(semester.sections[id]) && test(id)) ids.push_back(id);
  return ids;
}

void add_time_bonds(const CompiledSemester& part, std::vector<Bond>& bonds) {
  const Semester& semester = part.semester;
  for (Id id = 0; id < semester.unavailable.size(); ++id) {
    const Unavailable& row = semester.unavailable[id];
    if (row.cost) continue;
    const auto in_room = [&](Id section) {
      return std::ranges::any_of(part.instance.rooms_of(part.class_of(section)), [&](const Option& room) {
        return room.id != no_room && part.room_name(room.id) == row.room;
      });
    };
    const auto taught = row.professor ? part.taught_by(*row.professor) : std::span<const Id>();
    bonds.push_back(
        {BondKind::unavailable, id,
         row.professor ? std::vector(taught.begin(), taught.end()) : sections_where(semester, in_room)});
  }
  for (Id id = 0; id < semester.windows.size(); ++id) {
    const auto governed = [&](Id section) {
      return governs(semester.windows[id], semester.sections[section]);
    };
    if (semester.windows[id].limit)
      bonds.push_back({BondKind::limit, id, sections_where(semester, governed)});
  }
  std::set<int> terms;
  for (Id id = 0; id < semester.sections.size(); ++id) {
    const Section& section = semester.sections[id];
    const auto applies = [&](const Window& window) { return governs(window, section); };
    const auto same_term = [&](Id other) { return semester.sections[other].term == section.term; };
    if (std::any_of(semester.windows.begin(), semester.windows.end(), applies) &&
        terms.insert(section.term.value_or(0)).second)
      bonds.push_back({BondKind::windows, id, sections_where(semester, same_term)});
  }
}

void add_rule_bonds(const Semester& semester, std::vector<Bond>& bonds) {
  for (Id id = 0; id < semester.rules.size(); ++id) {
    if (semester.rules[id].cost) continue;
    std::set<Id> sections;
    for (const Ids& course : semester.rules[id].courses) sections.insert(course.begin(), course.end());
    bonds.push_back({BondKind::rule, id, {sections.begin(), sections.end()}});
  }
}

void add_group_bonds(const CompiledSemester& part, std::vector<Bond>& bonds) {
  const Semester& semester = part.semester;
  if (!semester.rooms.empty())
    bonds.push_back({BondKind::rooms, 0, sections_where(semester, [](Id) { return true; })});
  std::map<std::string_view, std::vector<Id>> pinned;
  for (Id id = 0; id < semester.sections.size(); ++id) pinned[part.pinned_room(id)].push_back(id);
  for (const auto& [room, sections] : pinned)
    if (!room.empty() && sections.size() > 1) bonds.push_back({BondKind::room, sections.front(), sections});
  for (Id id = 0; id < semester.cohorts.size(); ++id) {
    std::vector<Id> sections;
    for (const Ids& course : semester.cohorts[id].courses)
      for (const Id section : course)
        if (!is_wildcard(semester.sections[section])) sections.push_back(section);
    std::sort(sections.begin(), sections.end());
    bonds.push_back({BondKind::cohort, id, std::move(sections)});
  }
  for (Id id = 0; id < semester.professors.size(); ++id) {
    const auto taught = part.taught_by(id);
    if (taught.size() > 1) bonds.push_back({BondKind::professor, id, {taught.begin(), taught.end()}});
  }
}

/// Gives each section a double of the professor, who is away at the same times.
void split_professor(const Bond& bond, Semester& semester) {
  const std::size_t rows = semester.unavailable.size();
  for (const Id id : bond.sections) {
    const auto twin = static_cast<Id>(semester.professors.size());
    semester.professors.emplace_back();
    Ids& professors = semester.sections[id].professors;
    std::replace(professors.begin(), professors.end(), bond.id, twin);
    for (std::size_t row = 0; row < rows; ++row) {
      if (semester.unavailable[row].professor != bond.id) continue;
      semester.unavailable.push_back(semester.unavailable[row]);
      semester.unavailable.back().professor = twin;
    }
  }
}

/// Gives each class a double of the room, which is closed at the same times.
void split_room(const CompiledSemester& part, const Bond& bond, Semester& semester) {
  const std::string& room = part.pinned_room(bond.id);
  const std::size_t rows = semester.unavailable.size();
  for (const Id id : bond.sections) {
    if (semester.sections[id].room != room) continue;
    const std::string twin = room + '\0' + std::to_string(part.class_of(id));
    semester.sections[id].room = twin;
    for (std::size_t row = 0; row < rows; ++row) {
      if (semester.unavailable[row].room != room) continue;
      semester.unavailable.push_back(semester.unavailable[row]);
      semester.unavailable.back().room = twin;
    }
  }
}

void lift(const CompiledSemester& part, const Bond& bond, Semester& semester) {
  switch (bond.kind) {
    case BondKind::rule:
      semester.rules[bond.id].courses.clear();
      break;
    case BondKind::unavailable:
      semester.unavailable[bond.id].cost = 0;
      break;
    case BondKind::limit:
      semester.windows[bond.id].limit = static_cast<int>(semester.sections.size());
      break;
    case BondKind::windows:
      for (const Id id : bond.sections) semester.sections[id].term.reset();
      break;
    case BondKind::rooms:
      semester.rooms.clear();
      break;
    case BondKind::room:
      // While the table binds, it says all there is to say about rooms.
      if (semester.rooms.empty()) split_room(part, bond, semester);
      break;
    case BondKind::cohort:
      semester.cohorts[bond.id].courses.clear();
      break;
    case BondKind::professor:
      split_professor(bond, semester);
      break;
  }
}

}  // namespace

std::vector<Bond> find_bonds(const CompiledSemester& part, Oracle& oracle) {
  std::vector<Bond> candidates;
  add_rule_bonds(part.semester, candidates);
  add_time_bonds(part, candidates);
  add_group_bonds(part, candidates);
  std::erase_if(candidates, [](const Bond& bond) { return bond.sections.empty(); });
  const auto trial = [&](std::span<const Id> kept) {
    Semester looser = part.semester;
    for (Id id = 0; id < candidates.size(); ++id)
      if (std::ranges::count(kept, id) == 0) lift(part, candidates[id], looser);
    return oracle.status(looser);
  };
  std::vector<Id> last_first;
  for (auto id = static_cast<Id>(candidates.size()); id-- > 0;) last_first.push_back(id);
  std::vector<Bond> bonds;
  if (trial({}) == Status::impossible) return bonds;
  for (const Id id : shrink(std::move(last_first), trial, [&] { return oracle.spent(); }).members)
    bonds.push_back(candidates[id]);
  return bonds;
}

const Block& class_pin(const CompiledSemester& compiled, Id section) {
  const std::vector<Section>& sections = compiled.semester.sections;
  for (const Id id : compiled.members(compiled.class_of(section)))
    if (!sections[id].pin.empty()) return sections[id].pin;
  return sections[section].pin;
}

}  // namespace horario::detail

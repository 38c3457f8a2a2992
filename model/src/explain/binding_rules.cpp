#include "explain/binding_rules.hpp"

#include <algorithm>
#include <map>
#include <set>

#include "base/candidates.hpp"
#include "base/parts.hpp"
#include "base/rule_text.hpp"
#include "explain/excerpt.hpp"
#include "tasks/conflict.hpp"

namespace horario::detail {
namespace {

using RuleKind = BindingRule::Kind;

template <class Test>
std::vector<Id> sections_where(const Semester& semester, Test test) {
  std::vector<Id> ids;
  for (Id id = 0; id < semester.sections.size(); ++id)
    if (!is_wildcard(semester.sections[id]) && test(id)) ids.push_back(id);
  return ids;
}

void add_time_candidates(const CompiledSemester& part, std::vector<BindingRule>& reasons) {
  const Semester& semester = part.semester;
  for (Id id = 0; id < semester.unavailable.size(); ++id) {
    const Unavailable& row = semester.unavailable[id];
    if (row.cost) continue;
    const auto in_room = [&](Id section) {
      return std::ranges::any_of(part.instance.rooms_of(part.class_of(section)), [&](const Option& room) {
        return room.id != no_room && part.room_name(room.id) == row.room;
      });
    };
    const auto may_teach = [&](Id section) {
      return lists(semester.sections[section].professors, row.professor.value_or(0)) ||
             std::ranges::count(part.candidates_of(section), row.professor) != 0;
    };
    reasons.push_back({RuleKind::unavailable, id,
                       row.professor         ? sections_where(semester, may_teach)
                       : row.subject.empty() ? sections_where(semester, in_room)
                                             : row.sections});
  }
  for (Id id = 0; id < semester.windows.size(); ++id) {
    const auto governed = [&](Id section) {
      return governs(semester.windows[id], semester.sections[section]);
    };
    if (semester.windows[id].limit)
      reasons.push_back({RuleKind::limit, id, sections_where(semester, governed)});
  }
  std::set<int> terms;
  for (Id id = 0; id < semester.sections.size(); ++id) {
    const Section& section = semester.sections[id];
    const auto applies = [&](const Window& window) { return governs(window, section); };
    const auto same_term = [&](Id other) { return semester.sections[other].term == section.term; };
    if (std::any_of(semester.windows.begin(), semester.windows.end(), applies) &&
        terms.insert(section.term.value_or(0)).second)
      reasons.push_back({RuleKind::windows, id, sections_where(semester, same_term)});
  }
}

void add_rule_candidates(const Semester& semester, std::vector<BindingRule>& reasons) {
  for (Id id = 0; id < semester.rules.size(); ++id) {
    if (semester.rules[id].cost) continue;
    std::set<Id> sections;
    for (const Ids& course : semester.rules[id].courses) sections.insert(course.begin(), course.end());
    reasons.push_back({RuleKind::rule, id, {sections.begin(), sections.end()}});
  }
}

void add_group_candidates(const CompiledSemester& part, std::vector<BindingRule>& reasons) {
  const Semester& semester = part.semester;
  for (Id id = 0; id < semester.travel.size(); ++id)
    reasons.push_back({RuleKind::travel, id, sections_where(semester, [](Id) { return true; })});
  for (Id id = 0; id < semester.sections.size(); ++id) {
    if (!semester.sections[id].goes_with.empty()) reasons.push_back({RuleKind::link, id, {id}});
    if (is_vacant(semester.sections[id])) reasons.push_back({RuleKind::candidates, id, {id}});
  }
  if (!semester.rooms.empty())
    reasons.push_back({RuleKind::rooms, 0, sections_where(semester, [](Id) { return true; })});
  std::map<std::string_view, std::vector<Id>> pinned;
  for (Id id = 0; id < semester.sections.size(); ++id) pinned[part.pinned_room(id)].push_back(id);
  for (const auto& [room, sections] : pinned)
    if (!room.empty() && sections.size() > 1) reasons.push_back({RuleKind::room, sections.front(), sections});
  for (Id id = 0; id < semester.cohorts.size(); ++id) {
    std::vector<Id> sections;
    for (const Ids& course : semester.cohorts[id].courses)
      for (const Id section : course)
        if (!is_wildcard(semester.sections[section])) sections.push_back(section);
    std::sort(sections.begin(), sections.end());
    reasons.push_back({RuleKind::cohort, id, std::move(sections)});
  }
  for (Id id = 0; id < semester.professors.size(); ++id) {
    const auto taught = part.taught_by(id);
    if (taught.size() > (part.vacancies_of(id).empty() ? 1U : 0U))
      reasons.push_back({RuleKind::professor, id, {taught.begin(), taught.end()}});
  }
}

/// Gives each section a double of the professor, who is away at the same times.
void split_professor(const BindingRule& reason, Semester& semester) {
  const std::size_t rows = semester.unavailable.size();
  for (const Id id : reason.sections) {
    const auto twin = static_cast<Id>(semester.professors.size());
    semester.professors.emplace_back();
    Ids& professors = semester.sections[id].professors;
    std::replace(professors.begin(), professors.end(), reason.id, twin);
    // With one of its candidates among its professors it must not fall vacant.
    if (lists(semester.sections[id].candidates, reason.id)) semester.sections[id].candidates.push_back(twin);
    for (std::size_t row = 0; row < rows; ++row) {
      if (semester.unavailable[row].professor != reason.id) continue;
      semester.unavailable.push_back(semester.unavailable[row]);
      semester.unavailable.back().professor = twin;
    }
  }
}

/// Gives each class a double of the room, which is closed at the same times.
void split_room(const CompiledSemester& part, const BindingRule& reason, Semester& semester) {
  const std::string& room = part.pinned_room(reason.id);
  const std::size_t rows = semester.unavailable.size();
  for (const Id id : reason.sections) {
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

/// Without its link a section could be attended beside more, so the rules on a student's week must forget it.
void lift_link(Id section, Semester& semester) {
  semester.sections[section].goes_with.clear();
  for (Rule& rule : semester.rules) {
    const auto has_it = [&](const Ids& course) { return lists(course, section); };
    if (!is_about_choices(rule) || std::ranges::none_of(rule.courses, has_it)) continue;
    if (is_about_whole_weeks(rule)) rule.courses.clear();
    for (Ids& course : rule.courses)
      course.erase(std::remove(course.begin(), course.end(), section), course.end());
  }
}

void lift(const CompiledSemester& part, const BindingRule& reason, Semester& semester) {
  switch (reason.kind) {
    case RuleKind::rule:
      semester.rules[reason.id].courses.clear();
      break;
    case RuleKind::unavailable:
      semester.unavailable[reason.id].cost = 0;
      break;
    case RuleKind::limit:
      semester.windows[reason.id].limit = static_cast<int>(semester.sections.size());
      break;
    case RuleKind::windows:
      for (const Id id : reason.sections) semester.sections[id].term.reset();
      break;
    case RuleKind::travel:
      semester.travel[reason.id].minutes = 0;
      break;
    case RuleKind::link:
      lift_link(reason.id, semester);
      break;
    case RuleKind::candidates:
      drop_candidates(semester, reason.id);
      break;
    case RuleKind::rooms:
      semester.rooms.clear();
      break;
    case RuleKind::room:
      // While the table binds, it says all there is to say about rooms.
      if (semester.rooms.empty()) split_room(part, reason, semester);
      break;
    case RuleKind::cohort:
      semester.cohorts[reason.id].courses.clear();
      break;
    case RuleKind::professor:
      split_professor(reason, semester);
      break;
  }
}

}  // namespace

std::vector<BindingRule> find_binding_rules(const CompiledSemester& part, Oracle& oracle) {
  std::vector<BindingRule> candidates;
  add_rule_candidates(part.semester, candidates);
  add_time_candidates(part, candidates);
  add_group_candidates(part, candidates);
  std::erase_if(candidates, [](const BindingRule& reason) { return reason.sections.empty(); });
  const auto trial = [&](std::span<const Id> kept) {
    Semester looser = part.semester;
    for (Id id = 0; id < candidates.size(); ++id)
      if (std::ranges::count(kept, id) == 0) lift(part, candidates[id], looser);
    return oracle.status(looser);
  };
  std::vector<Id> last_first;
  for (auto id = static_cast<Id>(candidates.size()); id-- > 0;) last_first.push_back(id);
  std::vector<BindingRule> reasons;
  if (trial({}) == Status::impossible) return reasons;
  const Conflict needed = shrink(std::move(last_first), trial, [&] { return oracle.spent(); });
  for (const Id id : needed.members) reasons.emplace_back(candidates[id]).is_sure = needed.minimal;
  return reasons;
}

const Block& class_pin(const CompiledSemester& compiled, Id section) {
  const std::vector<Section>& sections = compiled.semester.sections;
  for (const Id id : compiled.members(compiled.class_of(section)))
    if (!sections[id].pin.empty()) return sections[id].pin;
  return sections[section].pin;
}

}  // namespace horario::detail

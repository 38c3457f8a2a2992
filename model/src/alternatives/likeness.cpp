#include "alternatives/likeness.hpp"

#include <map>
#include <tuple>

namespace horario::detail {
namespace {

template <class Range>
std::vector<Id> sorted_ids(const Range& range) {
  std::vector<Id> ids(range.begin(), range.end());
  std::sort(ids.begin(), ids.end());
  return ids;
}

/// For each section, a number shared by those that differ in name alone.
std::vector<Id> section_roles(const Semester& semester) {
  using List = std::vector<Id>;
  std::vector<List> cohort_courses(semester.sections.size());
  Id next = 0;
  for (const Cohort& cohort : semester.cohorts)
    for (const Ids& course : cohort.courses) {
      for (const Id section : course) cohort_courses[section].push_back(next);
      ++next;
    }
  for (const Rule& rule : semester.rules) {
    // A rule treats alike the sections that it lists singly, unless their order matters.
    const Id singles = next++;
    for (const Ids& course : rule.courses) {
      const Id place = course.size() == 1 && rule.kind != Rule::Kind::before ? singles : next++;
      for (const Id section : course) cohort_courses[section].push_back(place);
    }
  }
  using Role =
      std::tuple<std::string_view, List, List, List, std::optional<int>, Weeks, Block, std::string_view>;
  std::map<Role, Id> known;
  std::vector<Id> roles;
  roles.reserve(semester.sections.size());
  for (Id id = 0; id < semester.sections.size(); ++id) {
    const Section& s = semester.sections[id];
    Role role(s.course, sorted_ids(s.professors), sorted_ids(s.structures), std::move(cohort_courses[id]),
              s.term, s.weeks, s.pin, s.room);
    roles.push_back(known.try_emplace(std::move(role), static_cast<Id>(known.size())).first->second);
  }
  return roles;
}

}  // namespace

Likeness::Likeness(const Choices& choices) : choices_(choices) {
  const std::vector<Id> roles = section_roles(choices.semester());
  std::map<std::vector<Id>, Id> known;
  for (Var var = 0; var < choices.classes(); ++var) {
    std::vector<Id> own;
    for (const Id section : choices.members(var)) own.push_back(roles[section]);
    const auto [entry, added] = known.try_emplace(sorted_ids(own), static_cast<Id>(kinds_.size()));
    if (added) kinds_.emplace_back();
    kinds_[entry->second].push_back(var);
    kind_of_.push_back(entry->second);
  }
  std::map<Block, Value> times;
  for (Value value = 0; value < choices.width(); ++value)
    time_of_.push_back(times.try_emplace(choices.block(value), value).first->second);
}

Likeness::Look Likeness::look(std::span<const Value> values) const {
  Look result(choices_.classes());
  std::vector<Value> times;
  for (const std::vector<Var>& kind : kinds_) {
    times.clear();
    for (const Var var : kind) times.push_back(time(values[var]));
    std::sort(times.begin(), times.end());
    for (std::size_t i = 0; i < kind.size(); ++i) result[kind[i]] = times[i];
  }
  return result;
}

template <class Visit>
void Likeness::for_each_unmatched(const Look& a, const Look& b, Visit visit) const {
  for (const std::vector<Var>& kind : kinds_) {
    auto partner = kind.begin();
    for (const Var var : kind) {
      while (partner != kind.end() && b[*partner] < a[var]) ++partner;
      if (partner != kind.end() && b[*partner] == a[var]) {
        ++partner;
      } else {
        visit(var);
      }
    }
  }
}

std::size_t Likeness::distance(const Look& a, const Look& b) const {
  std::size_t sections = 0;
  for_each_unmatched(a, b, [&](Var var) { sections += sections_in(var); });
  return sections;
}

std::vector<Id> Likeness::differing(const Look& a, const Look& b) const {
  std::vector<Id> sections;
  for_each_unmatched(a, b, [&](Var var) {
    for (const Id section : choices_.members(var)) sections.push_back(section);
  });
  return sections;
}

std::size_t Likeness::count(const Look& look, Var var, Value value) const {
  std::size_t classes = 0;
  for (const Var other : kinds_[kind_of_[var]]) classes += look[other] == time(value) ? 1U : 0U;
  return classes;
}

}  // namespace horario::detail

// The sections that a rule names, for those kinds that judge all the parts of a section together.
#pragma once

#include <algorithm>
#include <horario/model/semester.hpp>

#include "base/flat_map.hpp"
#include "base/parts.hpp"

namespace horario::detail {

/// They go by a section's first meeting, or by all its days. The other kinds hold just if they hold of each
/// part.
[[nodiscard]] inline bool joins_parts(const Rule& rule) {
  using enum Rule::Kind;
  const Rule::Kind kind = rule.kind;
  return rule.when == Rule::Condition::none &&
         (kind == same_days || kind == same_start || kind == before || kind == back_to_back);
}

struct RuledSection {
  Id course;  ///< Among the rule's.
  Ids parts;  ///< Those that the rule lists.
};

/// In the rule's order. Unless it joins parts, each part stands alone.
[[nodiscard]] inline std::vector<RuledSection> ruled_sections(const Semester& semester, const Rule& rule) {
  std::vector<RuledSection> all;
  FlatMap<Id, std::size_t> places;
  for (Id course = 0; course < rule.courses.size(); ++course)
    for (const Id id : rule.courses[course]) {
      const std::optional<Id> whole = joins_parts(rule) ? semester.sections[id].part_of : std::nullopt;
      const std::size_t place = whole ? places.try_emplace(*whole, all.size()).first->second : all.size();
      if (place == all.size()) all.push_back({course, {}});
      all[place].parts.push_back(id);
    }
  return all;
}

/// What a student chooses among, for a load rule on a cohort. A first part stands for its whole section, so
/// any later parts that the rule lists are left out.
[[nodiscard]] inline std::vector<Ids> whole_sections_of(const Semester& semester, const Rule& rule) {
  std::vector<Ids> courses;
  courses.reserve(rule.courses.size());
  for (const Ids& listed : rule.courses) {
    Ids firsts;
    for (const Id id : listed)
      if (first_part(semester, id) == id) firsts.push_back(id);
    if (!firsts.empty()) courses.push_back(std::move(firsts));
  }
  return courses;
}

}  // namespace horario::detail

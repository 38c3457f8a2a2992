// The rules of a semester that bind each section alone.
#pragma once

#include "compile/semester.hpp"

namespace horario::detail {

/// The times at which a section breaks `only_during` or `starts_during`.
[[nodiscard]] ValueSet times_against(const Rule& rule, const Times& times);

/// Whether the rule binds the section only if its professor is appointed to it.
[[nodiscard]] inline bool depends_on_candidate(const Semester& semester, const Rule& rule, Id id) {
  const Section& section = semester.sections[id];
  return rule.professor && lists(section.candidates, *rule.professor) &&
         !lists(section.professors, *rule.professor);
}

}  // namespace horario::detail

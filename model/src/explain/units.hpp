// Sections that are placed or left out together: those of one class, and the parts of one.
#pragma once

#include <span>
#include <vector>

#include "base/groups.hpp"
#include "base/parts.hpp"
#include "compile/semester.hpp"
#include "explain/excerpt.hpp"

namespace horario::detail {

struct Units {
  Units(const CompiledSemester& compiled, std::span<const Id> locked) {
    const Semester& semester = compiled.semester;
    Groups groups(semester.sections.size());
    for (Id id = 0; id < semester.sections.size(); ++id) {
      groups.join(id, first_part(semester, id));
      groups.join(id, compiled.members(compiled.class_of(id)).front());
    }
    for (Id id = 0; id < semester.sections.size(); ++id) {
      of_section.push_back(groups.first(id) == id ? static_cast<Id>(weights.size())
                                                  : of_section[groups.first(id)]);
      if (groups.first(id) == id) weights.push_back(0);
      weights[of_section[id]] += first_part(semester, id) == id ? 1 : 0;
    }
    has_lock.resize(weights.size());
    for (const Id id : locked) {
      has_lock[of_section[id]] = true;
      weights[of_section[id]] += semester.sections.size();
    }
  }

  /// The sections that are left without the units that are `out`.
  [[nodiscard]] std::vector<Id> sections_without(const std::vector<bool>& out) const {
    std::vector<Id> kept;
    for (Id id = 0; id < of_section.size(); ++id)
      if (!out[of_section[id]]) kept.push_back(id);
    return kept;
  }

  [[nodiscard]] std::size_t weight_of(const std::vector<bool>& out) const {
    std::size_t sum = 0;
    for (Id unit = 0; unit < out.size(); ++unit) sum += out[unit] ? weights[unit] : 0;
    return sum;
  }

  [[nodiscard]] std::vector<Id> of_sections(std::span<const Id> sections) const {
    std::vector<Id> units;
    for (const Id id : sections) units.push_back(of_section[id]);
    sort_unique(units);
    return units;
  }

  std::vector<Id> of_section;
  /// The sections of each, however many parts they have. One that is locked outweighs all that are not.
  std::vector<std::size_t> weights;
  std::vector<bool> has_lock;
};

/// A semester without some units, as far as its hard rules on times and rooms go.
struct Remainder {
  Remainder(const Semester& whole, std::vector<Id> sections)
      : kept(std::move(sections)),
        semester(excerpt(whole, kept, Rest::deleted)),
        compiled(semester, CompiledSemester::Repeats::merged, false) {}

  [[nodiscard]] std::vector<Id> in_whole(std::vector<Id> sections) const {
    for (Id& id : sections) id = kept[id];
    return sections;
  }

  std::vector<Id> kept;
  Semester semester;
  CompiledSemester compiled;
};

}  // namespace horario::detail

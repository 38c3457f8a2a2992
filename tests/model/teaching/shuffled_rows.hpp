// A semester with the rows of its tables in another order.
#pragma once

#include <algorithm>
#include <horario/model.hpp>
#include <vector>

#include "base/parts.hpp"
#include "support/random_semester.hpp"

namespace horario::testing::teaching {

template <class List>
void shuffle_list(List& list, Dice& dice) {
  for (std::size_t left = list.size(); left > 1; --left) std::swap(list[left - 1], list[dice.below(left)]);
}

/// The parts of a section stay together and in order, as the reader leaves them.
inline Semester with_shuffled_rows(const Semester& source, unsigned seed) {
  Dice dice(seed);
  std::vector<Id> firsts;
  for (Id id = 0; id < source.sections.size(); id = detail::end_of_parts(source, id)) firsts.push_back(id);
  shuffle_list(firsts, dice);

  Semester semester = source;
  semester.sections.clear();
  std::vector<Id> new_id(source.sections.size());
  for (const Id first : firsts)
    for (Id id = first; id != detail::end_of_parts(source, first); ++id) {
      new_id[id] = static_cast<Id>(semester.sections.size());
      semester.sections.push_back(source.sections[id]);
    }

  const auto renumber = [&](auto& ids) {
    for (Id& id : ids) id = new_id[id];
    std::sort(ids.begin(), ids.end());
  };
  for (Section& section : semester.sections) {
    if (section.part_of) section.part_of = new_id[*section.part_of];
    renumber(section.goes_with);
  }
  for (Unavailable& row : semester.unavailable) renumber(row.sections);
  for (Cohort& cohort : semester.cohorts) {
    std::ranges::for_each(cohort.courses, renumber);
    shuffle_list(cohort.courses, dice);
  }
  for (Rule& rule : semester.rules) {
    std::ranges::for_each(rule.courses, renumber);
    // Only these give the order of the courses a meaning.
    if (rule.kind != Rule::Kind::before && rule.when != Rule::Condition::in_order)
      shuffle_list(rule.courses, dice);
  }
  shuffle_list(semester.rules, dice);
  shuffle_list(semester.unavailable, dice);
  shuffle_list(semester.students, dice);
  return semester;
}

}  // namespace horario::testing::teaching

// What the generators and the graph reader share.
#pragma once

#include <horario/engine/detail/random.hpp>
#include <horario/model/semester.hpp>
#include <numeric>

namespace horario::bench {

using engine::detail::Random;

/// 0 to `count` - 1 in random order; std::shuffle differs between libraries.
[[nodiscard]] inline std::vector<Id> permutation(std::size_t count, Random& random) {
  std::vector<Id> ids(count);
  std::iota(ids.begin(), ids.end(), 0);
  for (std::size_t left = count; left > 1; --left) std::swap(ids[left - 1], ids[random.below(left)]);
  return ids;
}

inline void add_professors(Semester& semester, std::size_t count) {
  while (count-- > 0)
    semester.professors.push_back("Professor " + std::to_string(semester.professors.size()));
}

/// Adds the only section of a new course.
inline Id add_course(Semester& semester, Ids professors, Id structure, std::optional<int> term = {}) {
  const auto id = static_cast<Id>(semester.sections.size());
  Section& section = semester.sections.emplace_back();
  section.course = "Course " + std::to_string(id);
  section.name = "1";
  section.professors = std::move(professors);
  section.structures.push_back(structure);
  section.term = term;
  return id;
}

inline constexpr Id most_disjoint_blocks = days_in_week * minutes_in_day / 2;

/// A semester with one structure of `count` blocks, no two of which overlap.
[[nodiscard]] inline Semester disjoint_blocks(Id count) {
  Semester semester;
  semester.structures.push_back({"1", {}});
  for (Id block = 0; block < count; ++block) {
    const auto start = static_cast<Minute>(block / days_in_week * 2);
    const auto day = static_cast<Days>(1 << block % days_in_week);
    semester.blocks.push_back({Meeting{day, start, static_cast<Minute>(start + 2)}});
    semester.structures[0].blocks.push_back(block);
  }
  return semester;
}

}  // namespace horario::bench

// The swaps of sections that make no new alternative, by trying every permutation.
#pragma once

#include <algorithm>
#include <horario/model/semester.hpp>
#include <numeric>
#include <tuple>
#include <vector>

namespace horario::testing {

inline std::size_t entry_holding(const std::vector<Ids>& entries, Id section) {
  const auto holds = [&](const Ids& entry) { return std::ranges::count(entry, section) > 0; };
  return static_cast<std::size_t>(std::ranges::find_if(entries, holds) - entries.begin());
}

inline bool treats_alike(const Rule& rule, Id a, Id b) {
  const std::size_t i = entry_holding(rule.courses, a);
  const std::size_t j = entry_holding(rule.courses, b);
  if (i == j) return true;
  const auto single = [&](std::size_t at) {
    return at < rule.courses.size() && rule.courses[at].size() == 1;
  };
  return single(i) && single(j) && rule.kind != Rule::Kind::before;
}

inline bool are_interchangeable(const Semester& semester, Id a, Id b) {
  const Section& x = semester.sections[a];
  const Section& y = semester.sections[b];
  const auto opens_alike = [&](const Cohort& cohort) {
    return entry_holding(cohort.courses, a) == entry_holding(cohort.courses, b);
  };
  return std::ranges::is_permutation(x.professors, y.professors) &&
         std::tie(x.course, x.structures, x.term, x.weeks, x.pin, x.room, x.size, x.needs) ==
             std::tie(y.course, y.structures, y.term, y.weeks, y.pin, y.room, y.size, y.needs) &&
         std::ranges::all_of(semester.cohorts, opens_alike) &&
         std::ranges::all_of(semester.rules, [&](const Rule& rule) { return treats_alike(rule, a, b); });
}

/// Each gives every section one that is interchangeable with it, and keeps classes together.
inline std::vector<std::vector<Id>> renamings_of(const Semester& semester) {
  std::vector<std::vector<Id>> renamings;
  const auto together = [&](Id a, Id b) {
    return semester.sections[a].meets_with &&
           semester.sections[a].meets_with == semester.sections[b].meets_with;
  };
  std::vector<Id> name(semester.sections.size());
  std::iota(name.begin(), name.end(), Id{0});
  do {
    bool fair = true;
    for (Id id = 0; fair && id < name.size(); ++id) {
      fair = are_interchangeable(semester, id, name[id]);
      for (Id other = 0; other < id; ++other)
        fair = fair && together(id, other) == together(name[id], name[other]);
    }
    if (fair) renamings.push_back(name);
  } while (std::next_permutation(name.begin(), name.end()));
  return renamings;
}

}  // namespace horario::testing

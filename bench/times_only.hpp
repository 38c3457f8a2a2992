// A semester with only times to choose, in terms that belong to no solver.
#pragma once

#include <horario/model/timetable.hpp>
#include <vector>

namespace horario::bench {

struct TimesOnly {
  /// Holds when `variable` takes one of `values`.
  struct Reliance {
    Id variable = 0;
    std::vector<int> values;
  };

  /// At most `most` of the courses have a reliance that holds.
  struct Limit {
    int most = 0;
    std::vector<std::vector<Reliance>> courses;
  };

  std::vector<Block> blocks;
  std::vector<std::vector<Id>> domains;  ///< Each lists blocks; a value is a position in such a list.
  std::vector<Id> domain_of;             ///< For each variable. Those with the same blocks share a domain.
  std::vector<std::vector<Id>> groups;   ///< Variables that must not overlap: a professor's, or a week's.
  std::vector<Limit> limits;
  bool tightened = false;  ///< The weeks are one deal of several, so a valid timetable may be no solution.
};

/// A value for each variable.
using Assignment = std::vector<int>;

/// The problem that Horario's own first search is given: the same domains, weeks and limits.
[[nodiscard]] TimesOnly make_times_only(const Semester& semester);

/// Throws std::runtime_error unless each variable has one of its values.
[[nodiscard]] Timetable to_timetable(const Semester& semester, const TimesOnly& instance,
                                     const Assignment& assignment);

}  // namespace horario::bench

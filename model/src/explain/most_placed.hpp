// The timetable that places most sections of a semester that has no whole one.
#pragma once

#include <vector>

#include "compile/semester.hpp"
#include "search/run.hpp"

namespace horario::detail {

struct MostPlaced {
  std::vector<Id> kept;
  std::vector<Place> places;  ///< For the semester with only those, compiled with its repeats merged.
  std::vector<Unplaced> unplaced;
  bool proved = false;
  bool impossible = false;  ///< Proved: some section is always left out.
};

/// It has an answer even if `run` has stopped. Among as many sections, it would rather keep those of `from`.
/// `whole` has its repeats merged, and `impossible` says whether it is known to be. To keep a `locked`
/// section counts for more than to keep all that are not.
[[nodiscard]] MostPlaced place_most(const CompiledSemester& whole, bool impossible, const Timetable* from,
                                    std::span<const Id> locked, Run& run);

}  // namespace horario::detail

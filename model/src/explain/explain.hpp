// Says why a semester has no timetable, or what was hardest to place.
#pragma once

#include "compile/semester.hpp"
#include "search/run.hpp"

namespace horario::detail {

/// `first` is not solved.
[[nodiscard]] Explanation explain(const CompiledSemester& compiled, const Found& first, Run& run);

}  // namespace horario::detail

// Says why a search gave no timetable.
#pragma once

#include "solve/first.hpp"
#include "solve/run.hpp"

namespace horario::detail {

/// `first` is the search of `choices`, which ended impossible or unknown.
[[nodiscard]] Explanation explain(const Choices& choices, const First& first, Run& run);

}  // namespace horario::detail

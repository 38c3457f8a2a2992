// The rules that a further section may mend, such as those on short days and on gaps.
#pragma once

#include "check/heaviest_load.hpp"

namespace horario::detail {

/// The week that breaks the rule most: all of its sections, or the worst that a student of its cohort could
/// choose with no overlap. `wholes` is the schedule as cohorts see it.
[[nodiscard]] HeaviestLoad worst_whole_week(const Schedule& schedule, const Schedule& wholes,
                                            const Rule& rule);

}  // namespace horario::detail

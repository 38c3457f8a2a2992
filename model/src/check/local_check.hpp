// The checker, for a few sections cut out of a timetable that may be broken elsewhere.
#pragma once

#include <horario/model/check.hpp>

namespace horario::detail {

/// As `check`, but there is a cost and a strain whatever is broken. They count only the first
/// `priced_cohorts`, and not `strain_of_days`, which needs every section.
[[nodiscard]] Report check_locally(const Semester& semester, const Timetable& timetable,
                                   std::size_t priced_cohorts);

}  // namespace horario::detail

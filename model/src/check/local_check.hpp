// The checker, for callers that cannot afford all that `check` does.
#pragma once

#include <functional>
#include <horario/model/check.hpp>
#include <optional>

namespace horario::detail {

/// For a few sections cut out of a timetable that may be broken elsewhere.
/// As `check`, but there is a cost and a strain whatever is broken. They count only the first
/// `priced_cohorts`, and not `strain_of_days`, which needs every section.
[[nodiscard]] Report check_locally(const Semester& semester, const Timetable& timetable,
                                   std::size_t priced_cohorts);

/// As `check`, for a timetable of the solver's. It asks `stop()` before each cohort, and gives nothing once
/// that holds.
[[nodiscard]] std::optional<Report> check_unless(const std::function<bool()>& stop, const Semester& semester,
                                                 const Timetable& timetable);

}  // namespace horario::detail

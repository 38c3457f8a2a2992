// Weeks, dates and calendar terms, as the one set of weeks that the solver knows.
#pragma once

#include <horario/model/semester.hpp>

namespace horario::detail {

/// For each section, a set that shares a member with those of all the sections that run while it does. Past
/// 64 distinct moments it may share one with others too. Empty if the sections' own weeks say as much.
[[nodiscard]] std::vector<Weeks> running_weeks(const Semester& semester);

}  // namespace horario::detail

// The heaviest that one student could attend in one real week, for any rule that a further class can only
// break. It tries their choices one by one.
#pragma once

#include "check/attendance.hpp"
#include "check/heaviest_load.hpp"

namespace horario::detail {

/// Raises the excess and the sections of `heaviest`, if it can.
void find_heaviest_choice(const Schedule& schedule, const WeekCounter& counter, const Attendance& attendance,
                          const RealWeek& week, HeaviestLoad& heaviest);

}  // namespace horario::detail

// A shortage of rooms, in words.
#pragma once

#include "explain/oracle.hpp"

namespace horario::detail {

/// Why the rooms do not suffice for `part`. If `alone`, no rule on people has a share in that.
[[nodiscard]] Text count_rooms(const CompiledSemester& part, bool alone, Oracle& oracle);

}  // namespace horario::detail

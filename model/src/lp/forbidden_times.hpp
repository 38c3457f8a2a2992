// A hard rule as rows that list the times which break it. The checker says which those are.
#pragma once

#include "compile/semester.hpp"
#include "instance/linear_model.hpp"

namespace horario::detail {

/// Adds rows that hold just if the rule does. If its classes have too many times between them, it adds none
/// and returns false.
[[nodiscard]] bool forbid_breaking_times(const CompiledSemester& compiled, Id rule, LinearModel& model);

}  // namespace horario::detail

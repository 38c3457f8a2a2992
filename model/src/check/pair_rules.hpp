// The rules on two sections at a time. The solver has its own account of them, which this one judges.
#pragma once

#include "check/rules.hpp"

namespace horario::detail {

/// Returns what a costed one comes to.
[[nodiscard]] double judge_pairs(const Schedule& schedule, const Rule& rule, Violations& violations);

}  // namespace horario::detail

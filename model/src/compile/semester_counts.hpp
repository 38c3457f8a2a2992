// The rules of a semester that count something, as load rules.
#pragma once

#include "compile/semester.hpp"
#include "constraints/load/load_rules.hpp"

namespace horario::detail {

/// `members` are the sections of the rule that it can come to bind. `load` has its origin, cost, teacher and
/// zones.
void add_count_rule(const CompiledSemester& compiled, LoadRule load, std::vector<Member> members,
                    Batch<LoadRule>& batch);

}  // namespace horario::detail

// House rules as constraints, with the rules that parts and candidates bring.
#pragma once

#include "compile/semester.hpp"

namespace horario::detail {

void add_rules(const CompiledSemester& compiled, Instance& instance);

}  // namespace horario::detail

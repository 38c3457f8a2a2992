// A hard load rule, for the engine.
#pragma once

#include "constraints/load/load_week.hpp"

namespace horario::detail {

/// `weeks` are all those of one rule, and must outlive the encoding.
void post_load_rule(std::span<const LoadWeek> weeks, Encoding& encoding);

}  // namespace horario::detail

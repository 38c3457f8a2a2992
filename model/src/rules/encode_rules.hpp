// The hard house rules as constraints of the engine.
#pragma once

#include <horario/engine/problem.hpp>

#include "solve/choices.hpp"

namespace horario::detail {

/// With a `focus`, only the rules on a class that is in it. `choices` must outlive `problem`.
void encode_rules(const Choices& choices, engine::Problem& problem, const std::vector<bool>& focus = {});

}  // namespace horario::detail

// The classic puzzles, as cases for the suites.
#pragma once

#include "case.hpp"
#include "settings.hpp"

namespace horario::bench {

[[nodiscard]] std::vector<Case> classic_cases(Mode mode);

}  // namespace horario::bench

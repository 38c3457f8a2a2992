// The instances that the suites run.
#pragma once

#include "case.hpp"
#include "settings.hpp"

namespace horario::bench {

/// The thesis's semesters, the generated families, the classic puzzles, and whatever `settings` names by
/// path; of those, the families that it asks for. Throws std::runtime_error if there is no such family.
[[nodiscard]] std::vector<Case> comparison_cases(const Settings& settings);

/// Campus and tight semesters of growing size.
[[nodiscard]] std::vector<Case> scaling_cases(const Settings& settings);

}  // namespace horario::bench

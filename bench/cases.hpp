// The instances that the suites run.
#pragma once

#include <functional>
#include <horario/engine/options.hpp>

#include "settings.hpp"

namespace horario::bench {

struct Case {
  std::string family;
  std::string name;
  engine::Status known = engine::Status::unknown;
  std::function<const Semester&()> semester;  ///< Made on first use, so that a filtered run starts at once.
  bool for_strategies = true;  ///< That suite runs each case dozens of times, so it takes fewer.
};

/// The thesis's semesters, the generated families, and whatever `settings` names by path.
[[nodiscard]] std::vector<Case> comparison_cases(const Settings& settings);

/// Campus and tight semesters of growing size.
[[nodiscard]] std::vector<Case> scaling_cases(Mode mode);

}  // namespace horario::bench

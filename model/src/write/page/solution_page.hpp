// Solutions of the competition as a web page, with a grid for each room.
#pragma once

#include <span>

#include "base/itc_problem.hpp"

namespace horario::detail::itc {

struct NamedSolution {
  std::string name;
  const Solution* solution = nullptr;
  std::string note;
};

/// There is at least one of `solutions`.
[[nodiscard]] std::string solution_page(const Problem& problem, std::span<const NamedSolution> solutions);

}  // namespace horario::detail::itc

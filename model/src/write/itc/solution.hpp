// A solution out: as the competition's XML, and as JSON.
#pragma once

#include "base/itc_problem.hpp"

namespace horario::detail::itc {

[[nodiscard]] std::string solution_xml(const Problem& problem, const Solution& solution);
/// A list with an object for each class.
[[nodiscard]] std::string solution_json(const Problem& problem, const Solution& solution);

/// What a solution gives one class.
struct Assignment {
  const Span* span = nullptr;
  Id room = none;
  std::vector<Id> students;
};

[[nodiscard]] std::vector<Assignment> assignments(const Problem& problem, const Solution& solution);

}  // namespace horario::detail::itc

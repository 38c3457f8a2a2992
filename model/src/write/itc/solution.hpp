// A solution class by class, and as its competition's file.
#pragma once

#include "base/competitions.hpp"

namespace horario::detail::itc {

[[nodiscard]] std::string solution_text(const Problem& problem, const Solution& solution);

/// What a solution gives one class.
struct Assignment {
  const Span* span = nullptr;
  Id room = none;
  std::vector<Id> students;
};

[[nodiscard]] std::vector<Assignment> assignments(const Problem& problem, const Solution& solution);

}  // namespace horario::detail::itc

namespace horario::detail::ctt {

[[nodiscard]] std::string solution_text(const Problem& problem, const Solution& solution);

[[nodiscard]] inline std::vector<Lecture> assignments(const Problem& /*problem*/, const Solution& solution) {
  return solution.lectures;
}

}  // namespace horario::detail::ctt

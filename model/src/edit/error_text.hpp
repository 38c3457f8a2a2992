// An InputError as the editor shows it.
#pragma once

#include <horario/model/read.hpp>

#include "base/wording.hpp"

namespace horario::detail {

/// A line for each problem.
[[nodiscard]] inline Text error_text(const InputError& error, const Language& language) {
  Texts lines;
  for (const InputProblem& problem : error.problems()) lines.emplace_back(problem.message_in(language));
  return joined(lines, "\n");
}

}  // namespace horario::detail

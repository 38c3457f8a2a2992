#pragma once

#include <horario/model/detail/problem.hpp>
#include <vector>

namespace horario::detail {

/// Gathers what is wrong with the input, so that the user hears all of it at once.
struct Problems {
  std::vector<InputProblem> errors;
  std::vector<InputProblem> warnings;

  /// An error of a whole file.

  void refuse(std::string_view file, Text reason, Text fix);

  /// Takes what was found in a table that may be meant for something else. An error leaves that table alone.
  void take_leniently(Problems found, std::string_view table);

  /// Throws the errors, if there are any, in the order of their files and rows.
  void throw_errors();
};

}  // namespace horario::detail

// What is wrong with a FlatZinc file, and where.
#pragma once

#include <cstddef>
#include <ostream>
#include <stdexcept>
#include <string>
#include <string_view>

namespace horario::flatzinc {

struct Error : std::runtime_error {
  Error(std::size_t at, const std::string& message) : std::runtime_error(message), line(at) {}

  std::size_t line;
};

/// It is written in one piece, so that MiniZinc does not show a solution in the middle of it.
inline void warn(std::ostream& log, const std::string& message) {
  log << "fzn-horario: warning: " + message + '\n';
}

/// A name in quotes for a message, cut short if it is long.
inline std::string in_quotes(std::string_view name) {
  constexpr std::size_t longest = 60;
  std::string text = "'";
  text += name.substr(0, longest);
  if (name.size() > longest) text += "...";
  return text + "'";
}

}  // namespace horario::flatzinc

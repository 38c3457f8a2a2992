// What a command is, and which there are.
#pragma once

#include <horario/model.hpp>
#include <span>

#include "arguments.hpp"

namespace horario::cli {

enum class Exit : std::uint8_t {
  success = 0,    ///< Solved, or valid.
  negative = 1,   ///< Proved impossible, or violations found.
  bad_input = 2,  ///< Or bad usage.
  no_answer = 3,
};

struct Command {
  std::string_view name;
  Text usage;
  Text summary;
  Text details;
  Text example;  ///< --help puts the real folder in place of datasets/.
  std::size_t most_operands;
  Flags (*own_flags)();
  Exit (*run)(const Arguments&);

  [[nodiscard]] Flags flags() const { return with_common_flags(own_flags()); }
};

using Commands = std::span<const Command>;

[[nodiscard]] Command init_command();
[[nodiscard]] Command solve_command();
[[nodiscard]] Command check_command();
[[nodiscard]] Command compare_command();
[[nodiscard]] Command options_command();
[[nodiscard]] Command edit_command();
[[nodiscard]] Command export_command();

}  // namespace horario::cli

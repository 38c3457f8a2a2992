// Completion scripts, from the commands' own tables. An operand completes as a file.
#pragma once

#include "command.hpp"

namespace horario::cli {

[[nodiscard]] std::string bash_completion(Commands commands);
[[nodiscard]] std::string zsh_completion(Commands commands, const Language& language);
[[nodiscard]] std::string fish_completion(Commands commands, const Language& language);

}  // namespace horario::cli

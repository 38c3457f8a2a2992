// What --help prints.
#pragma once

#include "command.hpp"

namespace horario::cli {

// The man page says these too.
[[nodiscard]] Text about_horario();
[[nodiscard]] Text about_semesters();
[[nodiscard]] Text about_exit_codes();

[[nodiscard]] std::string general_help(Commands commands, const Language& language);
[[nodiscard]] std::string command_help(const Command& command, const Language& language);

}  // namespace horario::cli

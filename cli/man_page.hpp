// horario(1), from the commands' own tables.
#pragma once

#include "command.hpp"

namespace horario::cli {

[[nodiscard]] std::string man_page(Commands commands, const Language& language);

}  // namespace horario::cli

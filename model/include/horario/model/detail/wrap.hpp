// For the command. Not for other programs.
#pragma once

#include <string>
#include <string_view>

namespace horario::detail {

/// Breaks the lines of `text` that are wider than a terminal, and indents what they run on with.
[[nodiscard]] std::string wrap_lines(std::string_view text, std::size_t width);

}  // namespace horario::detail

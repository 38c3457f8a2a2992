// Users' text, made safe to show.
#pragma once

#include <string>
#include <string_view>

namespace horario {

/// `text` with its control codes spelt out, so that it cannot steer a terminal.
[[nodiscard]] std::string printable(std::string_view text);

}  // namespace horario

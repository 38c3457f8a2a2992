// Bytes to UTF-8.
#pragma once

#include <optional>
#include <string>

#include "base/problems.hpp"

namespace horario::detail {

/// Takes UTF-8, UTF-16 and marked UTF-32, and Windows-1252 with a warning. The result has no byte-order mark.
[[nodiscard]] std::optional<std::string> decode_text(std::string bytes, const std::string& file,
                                                     Problems& problems);

}  // namespace horario::detail

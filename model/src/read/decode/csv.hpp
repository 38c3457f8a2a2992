// Text with a separator between cells, quoted as in RFC 4180.
#pragma once

#include <optional>

#include "base/problems.hpp"
#include "base/table.hpp"

namespace horario::detail {

/// Throws Unreadable past the limits on rows and cells.
[[nodiscard]] std::optional<Table> split_csv(std::string_view text, const std::string& file,
                                             Problems& problems, char separator = ',');

/// A cell that a spreadsheet would run as a formula gets a leading apostrophe, which split_csv takes off.
[[nodiscard]] std::string join_csv(const Table& table);

}  // namespace horario::detail

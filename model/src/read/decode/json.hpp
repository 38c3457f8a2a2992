// A timetable as JSON: {"timetable": [{"course": ..., "section": ...}, ...]}.
#pragma once

#include <optional>

#include "base/problems.hpp"
#include "base/table.hpp"

namespace horario::detail {

/// The keys become the header, and the objects rows numbered from 1.
[[nodiscard]] std::optional<Table> split_json(std::string_view text, const std::string& file,
                                              Problems& problems);

/// The same for any member of the top object. Nothing unless it is a list of rows.
[[nodiscard]] std::optional<Table> json_member(std::string_view text, std::string_view member);

}  // namespace horario::detail

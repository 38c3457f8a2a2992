// What exports write where there is no time, room or person. A semester of our own knows fewer: see
// cells.hpp.
#pragma once

#include <string_view>

namespace horario::detail {

/// `TBA`, `NULL`, `0`: nothing, in whichever column.
[[nodiscard]] bool is_void(std::string_view text);
[[nodiscard]] bool means_no_time(std::string_view text);
[[nodiscard]] bool means_no_room(std::string_view text);
[[nodiscard]] bool means_nobody(std::string_view text);
/// Whether a status says that the section does not run.
[[nodiscard]] bool means_cancelled(std::string_view text);

}  // namespace horario::detail

// When each row of a sheet meets, however its days and times are laid out.
#pragma once

#include "read/sheets/sheet.hpp"

namespace horario::detail {

/// By row of the table. The sheet is read as a whole, because other rows settle what a letter, an hour or a
/// date means.
[[nodiscard]] std::vector<RowTime> read_schedule(const Sheet& sheet, const Schema& schema,
                                                 Problems& problems);

}  // namespace horario::detail

// Which character parts the cells of a text table.
#pragma once

#include <string_view>

namespace horario::detail {

/// Obeys Excel's `sep=` line and takes it off `text`, as Excel shows no row for it. Otherwise it is the
/// separator that splits a line into known headings, or else the one that gives most rows the same width.
[[nodiscard]] char take_separator(std::string_view& text);

}  // namespace horario::detail

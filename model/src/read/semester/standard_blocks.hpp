// The blocks of a semester that has no blocks table.
#pragma once

#include <horario/model/time.hpp>
#include <string_view>
#include <vector>

namespace horario::detail {

/// The blocks of a built-in structure, `1` to `6`, or of one like `3x50`, `2x1.5h`, `2x50+1x120` or `4 h`.
/// Empty for any other name.
[[nodiscard]] std::vector<Block> standard_blocks(std::string_view structure);

}  // namespace horario::detail

// The instructions that come with a new semester, line by line.
#pragma once

#include "base/wording.hpp"

namespace horario::detail {

[[nodiscard]] Texts starter_guide();
/// What follows it in a semester that was made from last term.
[[nodiscard]] Texts next_term_guide();
/// For tables that were made from a FET file.
[[nodiscard]] Texts fet_guide();

}  // namespace horario::detail

// What the reports of semesters and of the competitions say alike of moves.
#pragma once

#include "base/wording.hpp"

namespace horario::detail {

[[nodiscard]] inline Text moved_line(Text what, Text from, Text to) {
  return tr("Moved: {}, from {} to {}.", std::move(what), std::move(from), std::move(to));
}

/// `moved` is such as "2 sections moved".
[[nodiscard]] inline Text count_of_moves_line(Text moved, bool fewest) {
  return fewest ? tr("{}, proved to be the fewest possible.", std::move(moved))
                : tr("{}, the fewest found; that fewer cannot do is not proved.", std::move(moved));
}

}  // namespace horario::detail

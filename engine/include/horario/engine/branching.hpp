// The choices of a search of your own, for Problem::branch.
#pragma once

#include <cstdint>

namespace horario::engine {

/// Which unfixed variable is decided next. Ties go to the first in the list.
enum class Pick : std::uint8_t {
  input,
  fewest_values,
  most_values,
  least_min,
  greatest_max,
  weighted,  ///< The fewest values for each failure that it had a part in.
};

/// Which of its values are tried first.
enum class Take : std::uint8_t {
  least,
  greatest,
  median,  ///< Of an even number of values, the lower of the middle two.
  random,
  lower_half,
  upper_half,
};

}  // namespace horario::engine

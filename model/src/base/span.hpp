// A time that repeats over days and weeks. The unit of time is the caller's.
#pragma once

#include <horario/model/time.hpp>

namespace horario::detail {

/// From `start` up to `end`, on each of `days` in each of `weeks`. Bit 0 is the first day or week.
struct Span {
  Weeks weeks = all_weeks;
  std::int16_t start = 0;
  std::int16_t end = 0;
  Days days = 0;

  friend auto operator<=>(const Span&, const Span&) = default;
};

}  // namespace horario::detail

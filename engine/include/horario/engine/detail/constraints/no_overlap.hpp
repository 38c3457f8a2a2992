// Tasks that do not overlap. A Boolean for each two says which goes first, and the search learns on those.
#pragma once

#include <horario/engine/detail/constraints/edge_finding.hpp>
#include <horario/engine/detail/constraints/linear.hpp>

namespace horario::engine::detail {

/// `operands` are the starts, and then as many durations.
inline void post_no_overlap(Blueprint& blueprint, std::span<const Integer> operands) {
  const std::size_t count = operands.size() / 2;
  const std::span<const Integer> starts = operands.first(count);
  const std::span<const Integer> durations = operands.subspan(count);
  for (const Integer& duration : durations) require_in(blueprint, always, duration, {{0, above_all}});
  const auto overrun = [&](std::size_t first, std::size_t second) {
    return Sum{0, {{1, starts[first]}, {1, durations[first]}, {-1, starts[second]}}};
  };
  for (std::size_t a = 0; a < count; ++a)
    for (std::size_t b = a + 1; b < count; ++b) {
      const Boolean a_first = add_boolean(blueprint);
      post_at_most_zero(blueprint, a_first, overrun(a, b));
      post_at_most_zero(blueprint, !a_first, overrun(b, a));
      // Two that take no time may be in both orders, and the Boolean must still have one value.
      if (least(blueprint, durations[a]) == 0 && least(blueprint, durations[b]) == 0)
        post_above_zero(blueprint, !a_first, overrun(a, b));
    }
  if (count > 2) post_edge_finding(blueprint, starts, durations);
}

}  // namespace horario::engine::detail

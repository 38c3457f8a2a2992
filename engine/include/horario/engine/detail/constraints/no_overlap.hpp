// Tasks that do not overlap. A Boolean for each two says which goes first, and the search learns on those.
#pragma once

#include <horario/engine/detail/constraints/edge_finding.hpp>
#include <horario/engine/detail/constraints/linear.hpp>
#include <horario/engine/detail/constraints/task_order.hpp>

namespace horario::engine::detail {

/// `operands` are the starts, and then as many durations.
inline void post_no_overlap(Blueprint& blueprint, std::span<const Integer> operands) {
  const std::size_t count = operands.size() / 2;
  const std::span<const Integer> starts = operands.first(count);
  const std::span<const Integer> durations = operands.subspan(count);
  for (const Integer& duration : durations) require_in(blueprint, always, duration, {{0, above_all}});
  const auto task = [&](std::size_t at) { return TaskOrder::Task{starts[at], durations[at]}; };
  std::vector<std::vector<TaskOrder::Rival>> rivals(count);
  for (auto& own : rivals) own.reserve(count - 1);
  for (std::size_t a = 0; a < count; ++a)
    for (std::size_t b = a + 1; b < count; ++b) {
      const Boolean a_first = add_boolean(blueprint);
      rivals[a].push_back({task(b), a_first});
      rivals[b].push_back({task(a), !a_first});
      // Two that take no time may be in both orders, and the Boolean must still have one value.
      if (least(blueprint, durations[a]) == 0 && least(blueprint, durations[b]) == 0)
        post_above_zero(blueprint, !a_first,
                        simplified(blueprint, {0, {{1, starts[a]}, {1, durations[a]}, {-1, starts[b]}}}));
    }
  for (std::size_t at = 0; at < count; ++at) {
    auto* const order = new TaskOrder(task(at), std::move(rivals[at]));
    blueprint.add_queued(order, Blueprint::Pace::quick);
    order->subscribe(blueprint);
  }
  if (count > 2) post_edge_finding(blueprint, starts, durations);
}

}  // namespace horario::engine::detail

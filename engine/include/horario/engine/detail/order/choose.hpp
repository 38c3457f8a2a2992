// The variable order that each name in Options stands for.
#pragma once

#include <horario/engine/detail/order/input.hpp>
#include <horario/engine/detail/order/mrv.hpp>
#include <horario/engine/detail/order/wdeg.hpp>

namespace horario::engine::detail {

inline std::unique_ptr<Ordering> make_ordering(Order order, const State& state, Random& random) {
  using Owner = std::unique_ptr<Ordering>;
  if (order == Order::input) return Owner(new InputOrder(state));
  if (order == Order::mrv) return Owner(new MrvOrder(state));
  return Owner(new WeightedOrder(state, random, order == Order::wdeg));
}

}  // namespace horario::engine::detail

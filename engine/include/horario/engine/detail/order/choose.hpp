#pragma once

#include <horario/engine/detail/order/input.hpp>
#include <horario/engine/detail/order/mrv.hpp>
#include <horario/engine/detail/order/wdeg.hpp>

namespace horario::engine::detail {

inline std::unique_ptr<Ordering> make_ordering(Order order, const State& state, Random& random) {
  if (order == Order::input) return std::make_unique<InputOrder>(state);
  if (order == Order::mrv) return std::make_unique<MrvOrder>(state);
  return std::make_unique<WeightedOrder>(state, random, order == Order::wdeg);
}

}  // namespace horario::engine::detail

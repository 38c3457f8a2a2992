// Minimum remaining values, with ties going to the variable with most neighbours.
#pragma once

#include <horario/engine/detail/order/ordering.hpp>

namespace horario::engine::detail {

inline std::uint32_t mrv_rank(const Network& network, Var var, std::uint32_t size) {
  constexpr std::uint32_t degree_bits = 12;
  constexpr std::uint32_t max_degree = (1U << degree_bits) - 1;
  return std::min(size, 0xffffeU) << degree_bits | (max_degree - std::min(network.degree(var), max_degree));
}

class MrvOrder final : public Ordering {
 public:
  using Ordering::Ordering;

 private:
  [[nodiscard]] std::uint32_t rank(Var var) const override {
    return mrv_rank(state().network, var, state().store.size(var));
  }
};

}  // namespace horario::engine::detail

// Variables in the order they were added.
#pragma once

#include <horario/engine/detail/order/ordering.hpp>

namespace horario::engine::detail {

class InputOrder final : public Ordering {
 public:
  using Ordering::Ordering;

 private:
  [[nodiscard]] std::uint32_t rank(Var /*var*/) const override { return 0; }
};

}  // namespace horario::engine::detail

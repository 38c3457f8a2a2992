// How to state a cost of your own, for minimise().
#pragma once

#include <horario/engine/propagator.hpp>

namespace horario::engine {

/// It is used on one thread, and so may keep state between calls.
class Objective {
 public:
  virtual ~Objective() = default;

  /// Those that the cost depends on.
  [[nodiscard]] virtual std::span<const Var> variables() const = 0;

  /// The cost of a solution, which has a value for every variable of the problem.
  [[nodiscard]] virtual double cost(std::span<const Value> values) = 0;

  /// Called at each node. It may remove values that lead to no cost below `ceiling`, and returns false if
  /// none does. The more it sees, the sooner the search ends, but the answer is right if it sees nothing.
  [[nodiscard]] virtual bool propagate(Domains& /*domains*/, double /*ceiling*/) { return true; }

  /// The unfixed variable to decide next, or no_var to leave that to Options::order.
  [[nodiscard]] virtual Var choose(const Domains& /*domains*/) { return no_var; }
};

}  // namespace horario::engine

// The interface of a propagation strategy.
#pragma once

#include <horario/engine/detail/state.hpp>

namespace horario::engine::detail {

class Slots;

/// Each call returns false on a failure, and must give State::blame the cause of every change that it makes.
class Filter {
 public:
  virtual ~Filter() = default;

  /// `var` has lost values.
  virtual bool narrowed(State& /*state*/, Var /*var*/) { return true; }
  /// Does some costlier work that was put off. It is called again for as long as it changes something.
  virtual bool settle(State& /*state*/) { return true; }
  /// The trail is about to go back to `mark`, so the work put off is void.
  virtual void undo(std::size_t /*mark*/) {}
  /// What the causes of kind `hall` refer to.
  [[nodiscard]] virtual const Slots* slots() const { return nullptr; }
};

}  // namespace horario::engine::detail

// How to add a constraint of your own.
#pragma once

#include <horario/engine/domains.hpp>

namespace horario::engine {

/// When a propagator is called.
enum class Wake : std::uint8_t {
  fixed,     ///< One of its variables is down to one value.
  narrowed,  ///< One of its variables has lost any value.
  bounds,    ///< Once, after a batch of changes that has moved a bound of any of its variables.
  values,    ///< Once, after a batch of changes that has taken a value from any of its variables.
};

/// A constraint of your own. Threads share it, so whatever it keeps between calls must be Stored.
class Propagator {
 public:
  virtual ~Propagator() = default;

  /// Called once before the search with `fixed` = no_var. Under Wake::fixed and Wake::narrowed it is then
  /// called with the variable that woke it, perhaps several times for one change; otherwise with no_var.
  /// It may read and narrow only its own variables, and remove only values that are in no solution.
  /// Returns false if the constraint cannot hold; once all its variables are fixed the answer must be exact.
  [[nodiscard]] virtual bool propagate(Domains& domains, Var fixed) const = 0;
};

/// One way for an item to count towards a limit: `var` takes one of `values`.
struct Use {
  std::uint32_t item;
  Var var;
  ValueSet values;
};

}  // namespace horario::engine

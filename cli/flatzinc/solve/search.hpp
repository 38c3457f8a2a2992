// Runs the engine on a model.
#pragma once

#include <functional>
#include <horario/engine/options.hpp>
#include <iosfwd>

#include "model.hpp"
#include "settings.hpp"

namespace horario::flatzinc {

/// The value of each term in one solution.
using Values = std::function<Int(Term)>;

struct Outcome {
  bool exhausted = false;  ///< No solution is left, or none that is better.
  engine::Statistics statistics{};
  Seconds time{};  ///< Of the search alone.
};

/// Calls `found` with each solution that the settings ask for, or with each better one.
/// Every domain of the model must have bounds and a value.
Outcome search(const Model& model, const Settings& settings, const std::function<void(const Values&)>& found,
               std::ostream& log);

}  // namespace horario::flatzinc

// Passes a model's search annotations to the engine.
#pragma once

#include <iosfwd>

#include "solve/variables.hpp"

namespace horario::flatzinc {

/// Warns on `log`, once each, of the annotations that are ignored or replaced by the nearest.
void add_branching(const Model& model, Variables& variables, engine::Problem& problem, std::ostream& log);

}  // namespace horario::flatzinc

// Bounds for the variables that a file declares with none, since the engine needs them.
#pragma once

#include "model.hpp"

namespace horario::flatzinc {

/// Fills in the missing bounds that follow from the constraints. No solution is lost.
void infer_bounds(const std::vector<Call>& calls, std::vector<Variable>& variables);

/// Fills in the bounds that are still missing with wide ones, which may cut off solutions.
void make_up_bounds(std::vector<Variable>& variables);

/// Whether each solution that is better than `best` would lie within the bounds of `model`.
/// `declared` is its variables as they were before any bounds were made up.
[[nodiscard]] bool covers_all_better(const Model& model, std::vector<Variable> declared, Int best);

}  // namespace horario::flatzinc

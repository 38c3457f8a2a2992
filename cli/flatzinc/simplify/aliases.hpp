// Makes one variable of those that always differ by a constant, such as a Boolean and its bool2int.
#pragma once

#include "model.hpp"

namespace horario::flatzinc {

/// Rewrites every term to use the variables that remain. A variable with one value becomes a number.
/// Unless some domain is left empty, a term that was a Boolean variable is then a plain Boolean or a number.
void merge_aliases(Model& model);

}  // namespace horario::flatzinc

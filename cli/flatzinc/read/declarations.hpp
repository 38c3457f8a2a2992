// Reads the declaration of a parameter, a variable or an array.
#pragma once

#include "read/values.hpp"

namespace horario::flatzinc {

/// Reads up to the semicolon, and adds the name to `values` and any variables and output to `model`.
void read_declaration(Lexer& lexer, ValueReader& values, Model& model);

}  // namespace horario::flatzinc

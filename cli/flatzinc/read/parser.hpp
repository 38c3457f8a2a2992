// Reads a FlatZinc file.
#pragma once

#include "deadline.hpp"
#include "model.hpp"

namespace horario::flatzinc {

/// Throws an Error at the first fault, or OutOfTime. The model's names are views of `text`.
[[nodiscard]] Model parse(std::string_view text, const Deadline& deadline = {});

}  // namespace horario::flatzinc

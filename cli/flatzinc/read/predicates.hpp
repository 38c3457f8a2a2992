// The predicates that a file may call, and the check of their arguments.
#pragma once

#include "model.hpp"
#include "read/values.hpp"

namespace horario::flatzinc {

/// The constraint that a call means. Throws an Error if the predicate is unknown or an argument does not
/// suit.
[[nodiscard]] Call make_call(std::string_view name, std::span<const Value> arguments, std::size_t line,
                             Model& model);

}  // namespace horario::flatzinc

// Splits the classes that have a choice into parts that share no rule and no term of the cost.
#pragma once

#include "solve/choices.hpp"

namespace horario::detail {

/// The blocks that each class may take.
using Openings = std::vector<ValueSet>;

[[nodiscard]] Openings all_openings(const Choices& choices);

struct FreePart {
  std::vector<Var> classes;
  std::vector<Id> terms;                  ///< As CostBound numbers them.
  std::vector<std::vector<Id>> terms_of;  ///< For each of `classes`, positions in `terms`.
};

[[nodiscard]] std::vector<FreePart> free_parts(const Choices& choices, const Openings& openings);

}  // namespace horario::detail

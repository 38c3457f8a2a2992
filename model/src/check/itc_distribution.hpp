// The checker's own reading of the nineteen distribution types.
#pragma once

#include "base/itc_problem.hpp"

namespace horario::detail::itc {

/// A class where a solution has put it.
struct Placed {
  Id id = none;
  std::uint64_t days = 0;
  std::uint64_t weeks = 0;
  int start = 0;
  int end = 0;
  Id room = none;
};

/// For the types that are about pairs. `a` is listed before `b`.
[[nodiscard]] bool pair_holds(const Problem& problem, Type type, int parameter, const Placed& a,
                              const Placed& b);

struct Breach {
  std::int64_t amount = 0;  ///< Failing pairs, or what a type about the whole set counts.
  std::int64_t penalty = 0;
  std::vector<Id> classes;  ///< Those in a failing pair, or else the whole set.
};

[[nodiscard]] Breach breach_of(const Problem& problem, const Distribution& distribution,
                               const std::vector<Placed>& members);

}  // namespace horario::detail::itc

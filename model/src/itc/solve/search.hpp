#pragma once

#include "base/itc_problem.hpp"
#include "solve/run.hpp"

namespace horario::detail::itc {

struct Outcome {
  Status status = Status::unknown;
  Solution solution;      ///< When solved.
  std::int64_t cost = 0;  ///< As the search reckons it.
  std::uint64_t nodes = 0;
  std::string explanation;   ///< When not solved.
  std::vector<Id> culprits;  ///< Classes: the cause when impossible, the hardest to place when unknown.
};

/// Honours `first`, and the seed, threads, time limit, stop token and progress of `options`.
[[nodiscard]] Outcome search(const Problem& problem, const SolveOptions& options);

}  // namespace horario::detail::itc

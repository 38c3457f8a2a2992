// The search against brute force through the checker.
#include "itc/solve/search.hpp"

#include <doctest/doctest.h>

#include "base/itc_spelling.hpp"
#include "model/itc/tiny_problem.hpp"

namespace horario::test {
namespace {

/// Whether the problem has a solution.
bool search_agrees_with_brute_force(const itc::Problem& problem) {
  const auto least = least_cost(problem);
  const itc::Outcome outcome = itc::search(problem, {});
  CHECK((outcome.status == Status::solved) == least.has_value());  // Not every impossibility is proved.
  if (least && outcome.status == Status::solved) {
    CHECK(itc::check(problem, outcome.solution).cost.value_or(-1) == outcome.cost);
    CHECK(outcome.cost == *least);
  }
  return least.has_value();
}

TEST_CASE("each distribution type, hard and soft, is searched as the checker judges it") {
  for (unsigned type = 0; type < itc::type_spellings.size(); ++type) {
    for (const bool required : {true, false}) {
      int binding = 0;
      // Goes on until the distribution has made a difference, three times.
      for (unsigned seed = 0; binding < 3; ++seed) {
        INFO(std::string(itc::type_spellings[type].name), " required ", required, " seed ", seed);
        REQUIRE(seed < 200);
        const auto problem = TinyProblems(seed).with_distribution(static_cast<itc::Type>(type), required);
        auto free = problem;
        free.distributions.clear();
        if (least_cost(free) == least_cost(problem)) continue;
        if (search_agrees_with_brute_force(problem)) ++binding;
      }
    }
  }
}

TEST_CASE("students are sectioned within configs, parents and limits at the least cost") {
  int solvable = 0;
  constexpr int seeds = 16;
  for (unsigned seed = 0; seed < seeds; ++seed) {
    INFO("seed ", seed);
    if (search_agrees_with_brute_force(TinyProblems(seed).with_students())) ++solvable;
  }
  CHECK(solvable > 0);
  CHECK(solvable < seeds);
}

}  // namespace
}  // namespace horario::test

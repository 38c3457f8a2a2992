// Every constraint against a plain predicate: its solutions, its reasons, and the searches that use them.
#include <doctest/doctest.h>

#include "harness/reasons.hpp"
#include "harness/recipe.hpp"

namespace horario::engine::harness {
namespace {

constexpr std::array<Judge, 6> every_judge{judge_enumeration, judge_reasons,    judge_solve,
                                           judge_assumptions, judge_expression, judge_objective};

/// The shortest fault that any of the seeds shows, or nothing.
std::string shortest_fault(std::uint64_t count, const std::function<Recipe(std::uint64_t)>& recipe,
                           std::span<const Judge> judges) {
  std::string shortest;
  int faults = 0;
  for (std::uint64_t seed = 0; seed < count && faults < 10; ++seed) {
    std::string fault = smallest_fault_of(recipe(seed), judges);
    if (fault.empty()) continue;
    ++faults;
    fault.insert(0, "seed " + std::to_string(seed) + ": ");
    if (shortest.empty() || fault.size() < shortest.size()) shortest = fault;
  }
  return shortest;
}

TEST_CASE("harness: each constraint alone agrees with its predicate") {
  for (const Kind& kind : kinds) {
    const auto recipe = [&](std::uint64_t seed) { return single(kind, seed); };
    const std::string fault = shortest_fault(seeds(300), recipe, every_judge);
    CHECK_MESSAGE(fault.empty(), std::string(kind.name), ", ", fault);
  }
}

TEST_CASE("harness: many constraints together agree with their predicates") {
  const std::string fault = shortest_fault(seeds(400), conjunction, every_judge);
  CHECK_MESSAGE(fault.empty(), fault);
}

TEST_CASE("harness: it catches a reason that is too weak") {
  const Kind careless{"careless", [](Trial& trial) { post_sum_at_most(trial, Blame::too_little); }};
  const auto recipe = [&](std::uint64_t seed) { return single(careless, seed); };
  // The propagator removes the right values, so only its reasons give it away.
  CHECK(shortest_fault(50, recipe, std::array<Judge, 1>{judge_enumeration}).empty());
  const std::string fault = shortest_fault(50, recipe, std::array<Judge, 1>{judge_reasons});
  CHECK_MESSAGE(fault.find("a solution escapes") != std::string::npos, fault);
}

TEST_CASE("harness: it catches a constraint that is not its predicate") {
  const auto post_mislabelled = [](Trial& trial) {
    const Term a = draw_variable(trial);
    const Term b = draw_variable(trial);
    trial.post({a.expression < b.expression, compared(a, " <= ", b, std::less_equal{}).holds, "a < b"});
  };
  const auto recipe = [&](std::uint64_t seed) { return single({"mislabelled", post_mislabelled}, seed); };
  for (const Judge judge : {judge_enumeration, judge_solve, judge_expression})
    CHECK(!shortest_fault(50, recipe, std::array{judge}).empty());
}

}  // namespace
}  // namespace horario::engine::harness

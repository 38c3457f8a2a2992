#include <doctest/doctest.h>

#include "random_problem.hpp"

namespace horario::engine::testing {

TEST_CASE("every instruction set finds the brute-force solutions through the same nodes") {
  constexpr std::array<Value, 9> widths{2, 5, 63, 64, 65, 511, 512, 513, 1100};
  unsigned solvable = 0;
  for (unsigned seed = 0; seed < 3600; ++seed) {
    CAPTURE(seed);
    RandomProblem random(seed, widths[seed % widths.size()]);
    random.add_any(1 + seed % 4);
    const std::vector<Tuple> expected = random.brute_force();
    solvable += expected.empty() ? 0U : 1U;
    std::set<std::array<std::uint64_t, 3>> paths;
    for (const auto& isa : isas) {
      if (!supported(isa.value)) continue;
      Options options;
      options.isa = isa.value;
      const auto [solutions, result] = enumerate(random.problem, options);
      REQUIRE(solutions == expected);
      REQUIRE(result.exhausted);
      REQUIRE(result.status == (expected.empty() ? Status::impossible : Status::solved));
      paths.insert({result.statistics.nodes, result.statistics.failures, result.statistics.revisions});
    }
    REQUIRE(paths.size() == 1);
  }
  CHECK(solvable > 1000);
  CHECK(solvable < 3000);
}

TEST_CASE("queens are counted") {
  CHECK(count_solutions(queens(3)).status == Status::impossible);
  CHECK(count_solutions(queens(8)).statistics.solutions == 92);
  CHECK(count_solutions(queens(10)).statistics.solutions == 724);
}

}  // namespace horario::engine::testing

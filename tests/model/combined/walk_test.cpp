#include "model/combined/sample.hpp"
#include "support/random_walk.hpp"

namespace horario::testing {

TEST_CASE("combined: along random walks the search's cost and validity are the checker's") {
  RandomWalk walk{.steps = 20, .most_moves = 3, .longest_skip = 4};
  for (unsigned seed = 0; seed < combined::sample_count; ++seed) {
    CAPTURE(seed);
    walk.run(combined::sample(seed).semester, seed);
  }
  CHECK(walk.made > 1000);
  CHECK(walk.refused > 1000);
}

}  // namespace horario::testing

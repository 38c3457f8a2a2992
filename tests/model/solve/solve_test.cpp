#include <doctest/doctest.h>

#include <horario/model/solve.hpp>

#include "support/brute_force.hpp"
#include "support/random_semester.hpp"

namespace horario::testing {

TEST_CASE("solved and impossible agree with brute force") {
  unsigned solved = 0;
  unsigned impossible = 0;
  for (unsigned seed = 0; seed < 3000; ++seed) {
    CAPTURE(seed);
    const Semester semester = random_semester(seed);
    SolveOptions options;
    options.first = true;
    const Answer answer = solve(semester, options);
    if (answer.status == Status::solved) {
      REQUIRE(check(semester, answer.timetable).valid());
      ++solved;
    } else {
      REQUIRE(answer.status == Status::impossible);
      REQUIRE(valid_timetables(semester, 1).empty());
      ++impossible;
    }
  }
  CHECK(solved > 500);
  CHECK(impossible > 500);
}

}  // namespace horario::testing

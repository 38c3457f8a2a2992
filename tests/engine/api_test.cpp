#include <doctest/doctest.h>

#include <future>

#include "searches.hpp"

namespace horario::engine::testing {

TEST_CASE("a problem with no variables has one solution") {
  const Result result = count_solutions(Problem(0));
  CHECK(result.statistics.solutions == 1);
  CHECK(result.exhausted);
}

TEST_CASE("limits and the stop token end a search without an answer") {
  const Problem large = queens(40);
  Options options;
  SUBCASE("nodes") {
    options.node_limit = 5;
    const Result result = solve(large, options);
    CHECK(result.status == Status::unknown);
    CHECK(result.statistics.nodes == 5);
    CHECK(result.values.empty());
  }
  SUBCASE("time") {
    options.time_limit = std::chrono::milliseconds(5);
    CHECK_FALSE(count_solutions(large, options).exhausted);
  }
  SUBCASE("stop token") {
    std::stop_source source;
    options.stop = source.get_token();
    const Result result = for_each_solution(
        queens(8), [&](auto) { return source.request_stop() || true; }, options);
    CHECK_FALSE(result.exhausted);
    CHECK(result.statistics.solutions < 92);
  }
}

TEST_CASE("two threads solve one problem at once") {
  const Problem problem = queens(10);
  const auto count = [&] { return count_solutions(problem).statistics.solutions; };
  auto other = std::async(std::launch::async, count);
  CHECK(count() == 724);
  CHECK(other.get() == 724);
}

TEST_CASE("a constraint that is stated many times loses no solution") {
  Problem problem(2);
  const Var x = problem.add_variable();
  const Var y = problem.add_variable();
  const Conflicts equal = Conflicts::equal(2);
  for (int repeat = 0; repeat < 500; ++repeat) problem.forbid(x, y, equal);
  CHECK(solve(problem).status == Status::solved);
  CHECK(count_solutions(problem).statistics.solutions == 2);
}

TEST_CASE("misuse throws") {
  Problem problem(4);
  const Var x = problem.add_variable();
  const Var y = problem.add_variable();
  CHECK_THROWS_AS(problem.add_variable(ValueSet(5)), std::invalid_argument);
  CHECK_THROWS_AS(ValueSet(4, {4}), std::invalid_argument);
  CHECK_THROWS_AS(problem.forbid(x, x, Conflicts::equal(4)), std::invalid_argument);
  CHECK_THROWS_AS(problem.forbid(x, y, Conflicts::equal(5)), std::invalid_argument);
  CHECK_THROWS_AS(problem.all_different(std::vector{x, x}), std::invalid_argument);
  CHECK_THROWS_AS(problem.all_different(std::vector{x, y + 1}), std::invalid_argument);
  CHECK_THROWS_AS(problem.no_overlap(std::vector{x, y}, Conflicts(4, std::less<>())), std::invalid_argument);
  CHECK(count_solutions(problem).statistics.solutions == 16);
}

}  // namespace horario::engine::testing

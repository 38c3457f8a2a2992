#include <doctest/doctest.h>

#include "random_problem.hpp"

namespace horario::engine::testing {
namespace {

bool meets(const Tuple& tuple, const std::vector<Assumption>& assumptions) {
  return std::all_of(assumptions.begin(), assumptions.end(),
                     [&](const Assumption& one) { return one.values.contains(tuple[one.var]); });
}

bool any_meets(const std::vector<Tuple>& tuples, const std::vector<Assumption>& assumptions) {
  return std::any_of(tuples.begin(), tuples.end(), [&](const Tuple& t) { return meets(t, assumptions); });
}

/// Returns whether the assumptions can hold. A variable may have several.
bool check_assumptions(unsigned seed, unsigned threads) {
  CAPTURE(seed);
  RandomProblem random(seed, std::array<Value, 3>{5, 70, 513}[seed % 3], 6, 4);
  random.add_any(1 + seed % 4);
  const std::vector<Tuple> solutions = random.brute_force();
  std::vector<Assumption> assumptions;
  for (unsigned count = 0; count < seed % 7; ++count)
    assumptions.push_back({random.below(6), random.subset(70)});
  const bool possible = any_meets(solutions, assumptions);
  for (Options options : every_strategy(seed)) {
    CAPTURE(options.propagation);
    CAPTURE(options.order);
    options.threads = threads;
    const Result result = solve_assuming(random.problem, assumptions, options);
    REQUIRE(result.status == (possible ? Status::solved : Status::impossible));
    std::vector<Assumption> core;
    for (const std::size_t position : result.core) core.push_back(assumptions.at(position));
    if (possible) REQUIRE((core.empty() && random.holds(result.values) && meets(result.values, assumptions)));
    if (!possible) REQUIRE_FALSE(any_meets(solutions, core));
  }
  REQUIRE(count_solutions(random.problem).statistics.solutions == solutions.size());
  return possible;
}

Problem latin_square(Value size) {
  Problem problem(size);
  for (Var cell = 0; cell < size * size; ++cell) problem.add_variable();
  for (Var line = 0; line < size; ++line) {
    std::vector<Var> row;
    std::vector<Var> column;
    for (Var i = 0; i < size; ++i) {
      row.push_back(line * size + i);
      column.push_back(i * size + line);
    }
    problem.all_different(row);
    problem.all_different(column);
  }
  return problem;
}

void check_hints_are_followed(Problem problem, const Tuple& solution, unsigned seed) {
  for (Var var = 0; var < solution.size(); ++var) problem.hint(var, solution[var]);
  for (const Options& options : every_strategy(seed)) {
    CAPTURE(options.propagation);
    CAPTURE(options.order);
    REQUIRE(solve(problem, options).values == solution);
  }
}

}  // namespace

TEST_CASE("assumptions agree with brute force, and a core cannot hold") {
  unsigned possible = 0;
  for (unsigned seed = 0; seed < 700; ++seed) possible += check_assumptions(seed, 1) ? 1U : 0U;
  CHECK(possible > 100);
  CHECK(possible < 600);
}

TEST_CASE("every thread keeps to the assumptions") {
  for (unsigned seed = 0; seed < 30; ++seed) check_assumptions(seed, 3);
}

TEST_CASE("a core leaves out the assumptions on other parts") {
  Problem problem(3);
  for (Var var = 0; var < 4; ++var) problem.add_variable();
  problem.all_different(std::vector<Var>{0, 1});
  problem.all_different(std::vector<Var>{2, 3});
  const ValueSet one(3, {1});
  const std::vector<Assumption> assumptions{{0, one}, {2, one}, {3, one}};
  for (const Options& options : every_strategy(0))
    CHECK(solve_assuming(problem, assumptions, options).core == std::vector<std::size_t>{1, 2});
}

TEST_CASE("hints that are a solution are the answer") {
  for (unsigned seed = 0; seed < 400; ++seed) {
    CAPTURE(seed);
    RandomProblem random(seed, std::array<Value, 3>{5, 70, 513}[seed % 3], 6, 4);
    random.add_any(1 + seed % 3);
    const std::vector<Tuple> solutions = random.brute_force();
    if (!solutions.empty())
      check_hints_are_followed(random.problem, solutions[random.below(solutions.size())], seed);
  }
}

TEST_CASE("hints are followed where every group is full") {
  Tuple square;
  for (Var cell = 0; cell < 49; ++cell) square.push_back((3 * (cell / 7) + 5 * cell + 2) % 7);
  check_hints_are_followed(latin_square(7), square, 0);
}

TEST_CASE("hints that are no solution change no verdict") {
  for (unsigned seed = 0; seed < 400; ++seed) {
    CAPTURE(seed);
    RandomProblem random(seed, 5, 6, 4);
    random.add_any(1 + seed % 4);
    for (unsigned count = 0; count <= seed % 7; ++count) {
      const Var var = random.below(6);
      random.problem.hint(var, random.below(5));
    }
    const std::vector<Tuple> solutions = random.brute_force();
    for (const Options& options : every_strategy(seed)) {
      const Result result = solve(random.problem, options);
      REQUIRE((solutions.empty() ? result.status == Status::impossible : random.holds(result.values)));
    }
    REQUIRE(enumerate(random.problem, {}).solutions == solutions);
  }
}

}  // namespace horario::engine::testing

// Models that are wrong or extreme get an error or an honest "unknown", and never a false answer.
#include <doctest/doctest.h>

#include <horario/engine.hpp>
#include <limits>
#include <stdexcept>

namespace horario::engine::misuse {
namespace {

using Clock = std::chrono::steady_clock;

std::uint64_t solutions_of(const Problem& problem) { return count_solutions(problem).statistics.solutions; }

TEST_CASE("misuse: numbers that could overflow are refused") {
  constexpr Int most = std::numeric_limits<Int>::max();
  Problem problem;
  CHECK_THROWS_AS(problem.add_integer(0, largest_int + 1), std::invalid_argument);
  CHECK_THROWS_AS(problem.add_integer(-most - 1, 0), std::invalid_argument);
  CHECK_THROWS_AS(problem.add_integer(std::vector<Int>{0, most}), std::invalid_argument);
  CHECK_THROWS_AS(problem.add_integer(0, 1 << 21, Kept::by_values), std::invalid_argument);

  const std::vector<IntVar> huge = problem.add_integers(16, 0, largest_int);
  const IntVar x = problem.add_integer(0, Int{1} << 32);
  const IntVar y = problem.add_integer(0, Int{1} << 32);
  // Each of these would wrap round to a small number.
  CHECK_THROWS_AS(problem.post(sum(huge) == 5), std::invalid_argument);
  CHECK_THROWS_AS(problem.post(16 * huge[0] + x <= y), std::invalid_argument);
  CHECK_THROWS_AS(problem.post(x * y == 5), std::invalid_argument);
  CHECK_THROWS_AS(problem.post(x * x == y), std::invalid_argument);
  CHECK_THROWS_AS(problem.post(x * (Int{1} << 32) * (Int{1} << 32) == y), std::invalid_argument);
  CHECK_THROWS_AS(problem.post(x + most + most == y), std::invalid_argument);
  CHECK_THROWS_AS(problem.post(x + std::numeric_limits<std::uint64_t>::max() == y), std::invalid_argument);
  CHECK_THROWS_AS((void)problem.define(huge[0] + largest_int), std::invalid_argument);
  CHECK_THROWS_AS((void)minimise(problem, sum(huge)), std::invalid_argument);
}

TEST_CASE("misuse: a cost is exact, or refused if a double could not hold it") {
  constexpr Int top = (Int{1} << 53) - 1;
  Problem problem;
  const IntVar x = problem.add_integer(top - 9, top);
  problem.post(x != top - 9 && x != top);
  CHECK_THROWS_AS((void)minimise(problem, 2 * x), std::invalid_argument);
  for (const auto& order : orders) {
    Options options;
    options.order = order.value;
    CHECK(minimise(problem, x, options)[x] == top - 8);
    CHECK(maximise(problem, x, options)[x] == top - 1);
  }
}

TEST_CASE("misuse: an unsigned weight that has wrapped round is refused") {
  Problem problem(4);
  const Var var = problem.add_variable();
  CHECK_THROWS_AS(WeightedSum(4).add(var, [](Value value) { return -value; }), std::invalid_argument);
  WeightedSum sum(4);
  sum.add(var, [](Value value) { return -Int{value}; });
  CHECK(minimise(problem, sum).cost == -3);
}

TEST_CASE("misuse: a global constraint cannot be negated or reified") {
  Problem problem;
  const std::vector<IntVar> x = problem.add_integers(2, 0, 3);
  const BoolVar b = problem.add_boolean();
  const Constraints globals{all_different(x), table(x, {{0, 1}}), regular(x, {0, {{0, 1, 0}}, {0}}),
                            no_overlap(x, {1, 1}), cumulative(x, {1, 1}, {1, 1}, 1)};
  for (const Constraint& global : globals) {
    CHECK_THROWS_AS(problem.post(!global), std::invalid_argument);
    CHECK_THROWS_AS(problem.post(implies(b, global)), std::invalid_argument);
    CHECK_THROWS_AS(problem.post(b || global), std::invalid_argument);
    CHECK_THROWS_AS((void)problem.reify(global), std::invalid_argument);
    CHECK_THROWS_AS(problem.post(Expression(global) == 0), std::invalid_argument);
  }
}

TEST_CASE("misuse: arguments that do not fit together are refused") {
  Problem problem;
  const std::vector<IntVar> x = problem.add_integers(2, 0, 3);
  const std::vector<IntVar> none;
  CHECK_THROWS_AS(problem.post(table(x, {{0, 1}, {0}})), std::invalid_argument);
  CHECK_THROWS_AS(problem.post(no_overlap(x, {1, 1, 1})), std::invalid_argument);
  CHECK_THROWS_AS(problem.post(cumulative(x, {1, 1}, {1, 1, 1}, 1)), std::invalid_argument);
  CHECK_THROWS_AS(problem.post(regular(x, {0, {{0, 1, 0}, {0, 1, 1}}, {0}})), std::invalid_argument);
  CHECK_THROWS_AS(problem.post(min(none) == 0), std::invalid_argument);
  CHECK_THROWS_AS(problem.post(max(none) == 0), std::invalid_argument);
  CHECK_THROWS_AS(problem.post(IntVar() == 1), std::invalid_argument);
  CHECK_THROWS_AS(problem.post(BoolVar()), std::invalid_argument);
  CHECK_THROWS_AS((void)problem.as_integer(1000), std::invalid_argument);
  CHECK_THROWS_AS(Problem().post(x[1] == 1), std::invalid_argument);
}

TEST_CASE("misuse: a variable with no value makes the problem impossible") {
  for (const Kept kept : {Kept::automatic, Kept::by_values, Kept::by_bounds}) {
    for (const bool sparse : {false, true}) {
      Problem problem;
      const IntVar x =
          sparse ? problem.add_integer(std::vector<Int>{}, kept) : problem.add_integer(3, 1, kept);
      const IntVar y = problem.add_integer(0, 3);
      problem.post(all_different({x, y}) && abs(x) * y <= 2);
      CHECK(solve(problem).status == Status::impossible);
      CHECK(minimise(problem, x + y).status == Status::impossible);
      CHECK(solutions_of(problem) == 0);
    }
  }
}

TEST_CASE("misuse: the time limit stops propagation that creeps within one node") {
  Problem problem;
  const std::vector<IntVar> x = problem.add_integers(2, 0, 1'000'000'000'000);
  problem.post(x[0] < x[1] && x[1] < x[0]);
  for (const auto& order : orders) {
    Options options;
    options.order = order.value;
    options.time_limit = std::chrono::milliseconds(10);
    const auto start = Clock::now();
    for (const Result& result :
         {solve(problem, options), minimise(problem, x[0], options), count_solutions(problem, options)}) {
      CHECK(result.status != Status::solved);
      CHECK(result.exhausted == (result.status == Status::impossible));
    }
    CHECK(Clock::now() - start < std::chrono::seconds(5));
  }
}

TEST_CASE("misuse: propagation that is cut short is not taken for a failure") {
  // The bounds creep up from the hinted `b` until they reach the only solution, at the very top.
  constexpr Int top = 1'000'000'000'000;
  Problem problem;
  const std::vector<IntVar> x = problem.add_integers(2, 0, top);
  const BoolVar b = problem.add_boolean();
  problem.post(implies(b, x[1] == min({x[0] + 1, top}) && x[0] >= x[1]));
  problem.hint(b, true);
  problem.branch({1 - Expression(b)});
  for (const auto& order : orders) {
    Options options;
    options.order = order.value;
    options.time_limit = std::chrono::milliseconds(10);
    const Result most = maximise(problem, b, options);
    CHECK(most.status != Status::impossible);
    if (most.exhausted) CHECK(most[x[0]] == top);
    if (most.status == Status::solved && most[b]) CHECK(most[x[0]] == top);
    CHECK(solve(problem, options).status != Status::impossible);
    CHECK(!count_solutions(problem, options).exhausted);
  }
}

}  // namespace
}  // namespace horario::engine::misuse

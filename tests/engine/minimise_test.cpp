#include <doctest/doctest.h>

#include "random_problem.hpp"

namespace horario::engine::testing {
namespace {

/// The same cost, but it prunes nothing, and decides its variables from the last.
class Blind final : public Objective {
 public:
  explicit Blind(const RandomSum& sum) : sum_(sum) {}

  std::span<const Var> variables() const override { return sum_.sum.variables(); }
  double cost(std::span<const Value> values) override {
    return static_cast<double>(sum_.total({values.begin(), values.end()}));
  }
  Var choose(const Domains& domains) override {
    Var last = no_var;
    for (const Var var : variables())
      if (!domains.fixed(var)) last = var;
    return last;
  }

 private:
  const RandomSum& sum_;
};

WeightedSum weighted_rows(Value size) {
  WeightedSum sum(size);
  for (Var column = 0; column < size; ++column) sum.add(column, [&](Value row) { return row * column; });
  return sum;
}

}  // namespace

TEST_CASE("a branching that improves a wide cost by ones does not lead for ever") {
  Problem problem;
  const IntVar x = problem.add_integer(0, 1'000'000'000);
  problem.branch({x}, Pick::input, Take::least);
  Options options;
  options.node_limit = 100'000;
  const Result best = maximise(problem, x, options);
  CHECK(best.exhausted);
  CHECK(best[x] == 1'000'000'000);
}

TEST_CASE("minimise finds the least cost of brute force, and nothing at or above its ceiling") {
  for (unsigned seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    RandomProblem random(seed, std::array<Value, 3>{5, 70, 513}[seed % 3], 5, 4);
    random.add_any(seed % 4);
    RandomSum cost = random.sum_over(random.scope());
    Blind blind(cost);
    Objective& objective = seed % 5 == 0 ? static_cast<Objective&>(blind) : cost.sum;
    constexpr double infinity = std::numeric_limits<double>::infinity();
    double least = infinity;
    for (const Tuple& tuple : random.brute_force())
      least = std::min(least, static_cast<double>(cost.total(tuple)));
    for (const Options& options : every_strategy(seed))
      for (const double ceiling : {infinity, least + 0.5, least}) {
        CAPTURE(options.propagation);
        CAPTURE(options.order);
        CAPTURE(ceiling);
        const Result result = minimise(random.problem, objective, options, ceiling);
        REQUIRE(result.exhausted);
        REQUIRE(result.status == (least < ceiling ? Status::solved : Status::impossible));
        if (result.status != Status::solved) continue;
        REQUIRE(random.holds(result.values));
        REQUIRE(result.cost == least);
        REQUIRE(static_cast<double>(cost.total(result.values)) == least);
      }
  }
}

TEST_CASE("minimise keeps its best solution when a limit stops it") {
  const Problem problem = queens(12);
  WeightedSum sum = weighted_rows(12);
  Options options;
  options.node_limit = 500;
  const Result stopped = minimise(problem, sum, options);
  REQUIRE(stopped.status == Status::solved);
  CHECK_FALSE(stopped.exhausted);
  CHECK(stopped.cost == sum.cost(stopped.values));
  options.node_limit = 2;
  CHECK(minimise(problem, sum, options).status == Status::unknown);
}

TEST_CASE("minimise starts from the hints") {
  Problem problem = queens(8);
  WeightedSum sum = weighted_rows(8);
  const Result best = minimise(problem, sum);
  for (Var var = 0; var < 8; ++var) problem.hint(var, best.values[var]);
  const Result again = minimise(problem, sum);
  CHECK(again.values == best.values);
  CHECK(again.statistics.solutions == 1);
}

TEST_CASE("a sum of no variables is zero") {
  WeightedSum nothing(4);
  for (const Options& options : every_strategy(0)) {
    Problem problem = queens(4);
    problem.at_most(0, nothing);
    problem.at_least(0, nothing);
    CHECK(minimise(problem, nothing, options).status == Status::solved);
    CHECK(minimise(problem, nothing, options, 0).status == Status::impossible);
    problem.at_least(1, nothing);
    CHECK(solve(problem, options).status == Status::impossible);
  }
}

}  // namespace horario::engine::testing

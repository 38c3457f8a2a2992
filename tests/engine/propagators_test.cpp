// What brute force cannot show: that propagators are woken, and that their reasons hold in a long search.
#include <doctest/doctest.h>

#include <random>
#include <set>

#include "searches.hpp"
#include "user_propagators.hpp"

namespace horario::engine::testing {
namespace {

Problem chain(Value length, Wake wake) {
  Problem problem(length);
  for (Var var = 0; var < length; ++var) problem.add_variable();
  for (Var var = 1; var < length; ++var)
    problem.add(std::array{var - 1, var}, std::make_shared<Less>(var - 1, var), wake);
  return problem;
}

/// Rules on many variables, about as many as can hold: all in one propagator, or each as a table.
struct ManyRules {
  static constexpr Var variables = 14;

  ManyRules(unsigned seed, Value width) : named(width), tables(width) {
    std::mt19937 dice(seed);
    const std::array<Value, 3> values{0, width / 2, width - 1};
    std::vector<Var> all;
    for (Var var = 0; var < variables; ++var) {
      all.push_back(named.add_variable(ValueSet(width, {values[0], values[1], values[2]})));
      tables.add_variable(ValueSet(width, {values[0], values[1], values[2]}));
    }
    std::vector<Implication> rules;
    while (rules.size() < 160 + 4 * seed) {
      const auto any = [&] { return static_cast<Var>(dice() % variables); };
      const std::array vars{any(), any(), any()};
      if (std::set(vars.begin(), vars.end()).size() < 3) continue;
      const Value given = values[dice() % 3];
      const Value forced = values[dice() % 3];
      rules.push_back({{vars[0], vars[1]}, ValueSet(width, {given}), vars[2], forced});
      std::vector<Tuple> rows;
      for (unsigned code = 0; code < 27; ++code)
        if (const Tuple row{values[code / 9], values[code / 3 % 3], values[code % 3]};
            row[0] != given || row[1] != given || row[2] == forced)
          rows.push_back(row);
      tables.table(vars, rows);
    }
    named.add(all, std::make_shared<Implications>(rules));
  }

  Problem named;
  Problem tables;
};

}  // namespace

TEST_CASE("a propagator that wakes on any narrowing settles a chain with no search") {
  for (const Options& options : every_strategy(0)) {
    const Result result = count_solutions(chain(12, Wake::narrowed), options);
    CHECK(result.statistics.solutions == 1);
    CHECK(result.statistics.nodes == 0);
    CHECK(solve(chain(12, Wake::narrowed), options).statistics.nodes == 0);
  }
}

TEST_CASE("by default a propagator is woken only by a fixed variable") {
  struct Spy final : Propagator {
    bool propagate(Domains& domains, Var var) const override {
      CHECK((var == no_var || domains.fixed(var)));
      woken += var == no_var ? 0 : 1;
      return true;
    }
    mutable int woken = 0;
  };
  Problem problem = queens(6);
  const auto spy = std::make_shared<Spy>();
  problem.add(std::vector<Var>{0, 1, 2, 3, 4, 5}, spy);
  problem.add(std::vector<Var>{0, 1}, std::make_shared<Less>(0, 1), Wake::narrowed);
  for (const Options& options : every_strategy(0)) {
    CHECK(solve(problem, options).status == Status::solved);
    CHECK(std::exchange(spy->woken, 0) >= 6);
  }
}

TEST_CASE("what is learnt from named reasons loses no solution, and gives true cores") {
  std::array<unsigned, 3> outcomes{};
  const Options plain = plain_search();
  for (unsigned seed = 0; seed < 20; ++seed) {
    CAPTURE(seed);
    const Value width = seed % 4 == 0 ? 600 : 3;
    const ManyRules rules(seed, width);
    std::vector<Assumption> assumptions;
    for (Var var = 0; var < seed % 5; ++var) assumptions.push_back({var, ValueSet(width, {0, width - 1})});
    const Status expected = solve_assuming(rules.tables, assumptions, plain).status;
    ++outcomes[static_cast<std::size_t>(expected)];
    for (const Options& options : every_strategy(seed)) {
      if (options.order == Order::input || options.order == Order::mrv) continue;
      const Result result = solve_assuming(rules.named, assumptions, options);
      REQUIRE(result.status == expected);
      if (options.propagation == Propagation::automatic)
        REQUIRE(solve_assuming(rules.tables, assumptions, options).status == expected);
      std::vector<Assumption> claim;
      for (const std::size_t position : result.core) claim.push_back(assumptions.at(position));
      for (Var var = 0; var < result.values.size(); ++var)
        claim.push_back({var, ValueSet(width, {result.values[var]})});
      if (options.propagation == Propagation::automatic || expected == Status::solved)
        REQUIRE(solve_assuming(rules.tables, claim, plain).status == expected);
    }
  }
  CHECK(outcomes[0] > 3);
  CHECK(outcomes[1] > 3);
}

TEST_CASE("only the variables that a propagator names are blamed, if they are at most four") {
  for (const Var given : {4U, 5U}) {
    Problem problem(2);
    std::vector<Var> all;
    for (Var var = 0; var < 8; ++var) all.push_back(problem.add_variable(ValueSet(2, {0})));
    const Implication rule{{all.begin(), all.begin() + given}, ValueSet(2, {0}), 7, 1};
    problem.add(all, std::make_shared<Implications>(std::vector{rule}));
    Result result = solve(problem);
    std::sort(result.culprits.begin(), result.culprits.end());
    CHECK(result.culprits == (given == 4 ? std::vector<Var>{0, 1, 2, 3, 7} : all));
  }
}

TEST_CASE("misuse of sums, tables, hints and assumptions throws") {
  Problem problem = queens(4);
  const std::vector<Var> pair{0, 1};
  WeightedSum stranger(4);
  stranger.add(4, [](Value value) { return value; });
  CHECK_THROWS_AS(problem.at_most(1, WeightedSum(5)), std::invalid_argument);
  CHECK_THROWS_AS(problem.at_least(1, stranger), std::invalid_argument);
  CHECK_THROWS_AS((void)minimise(problem, stranger), std::invalid_argument);
  CHECK_THROWS_AS(problem.table({}, {}), std::invalid_argument);
  CHECK_THROWS_AS(problem.table(pair, {{0}}), std::invalid_argument);
  CHECK_THROWS_AS(problem.table(pair, {{0, 4}}), std::invalid_argument);
  CHECK_THROWS_AS(problem.table(std::vector<Var>{0, 0}, {}), std::invalid_argument);
  CHECK_THROWS_AS(problem.hint(4, 0), std::invalid_argument);
  CHECK_THROWS_AS(problem.hint(0, 4), std::invalid_argument);
  CHECK_THROWS_AS((void)solve_assuming(problem, std::array{Assumption{4, ValueSet(4)}}),
                  std::invalid_argument);
  CHECK_THROWS_AS((void)solve_assuming(problem, std::array{Assumption{0, ValueSet(5)}}),
                  std::invalid_argument);
  CHECK(count_solutions(problem).statistics.solutions == 2);
}

}  // namespace horario::engine::testing

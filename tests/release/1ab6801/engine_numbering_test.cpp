// A program that relies on how release 1ab6801 numbers variables, and on what it passes to a propagator. It
// must keep compiling, so add to it and change nothing.
#include <doctest/doctest.h>

#include <horario/engine.hpp>
#include <set>

namespace release_1ab6801::engine_numbering {
namespace {

using namespace horario::engine;

constexpr Value width = 70;
constexpr std::array<Var, 6> six{0, 1, 2, 3, 4, 5};

/// Six variables, with a constraint of every kind posted between one and the next.
Problem interleaved() {
  const ValueSet domain(width, {0, 1, 69});
  Problem problem(width);
  WeightedSum sum(width);
  for (const Var var : six) {
    REQUIRE(problem.add_variable(domain) == var);
    sum.add(var, [](Value value) { return value; });
    problem.at_most(200, sum);
    problem.at_least(0, sum);
    problem.at_most(2, std::span(six).first(var + 1), ValueSet(width, {0}));
    problem.table(std::array{var}, {{0}, {1}, {69}});
    problem.all_different(std::span(six).first(std::min<Var>(var + 1, 3)));
    problem.hint(var, 1);
    REQUIRE(problem.variables() == var + 1);
  }
  return problem;
}

/// The last variable is not 0 if the other five add up to an odd number. It names five variables as its
/// reason.
class Parity final : public Propagator {
 public:
  explicit Parity(std::set<Var>& woken_by) : woken_by_(woken_by) {}

  [[nodiscard]] bool propagate(Domains& domains, Var changed) const override {
    woken_by_.insert(changed);
    const auto five = std::span(six).first(5);
    Value total = 0;
    for (const Var var : five) {
      if (!domains.fixed(var)) return true;
      total += domains.value(var);
    }
    domains.because(five);
    return total % 2 == 0 || domains.remove(six.back(), 0);
  }

 private:
  std::set<Var>& woken_by_;
};

TEST_CASE("1ab6801: constraints add no variables, and every answer has a value for each") {
  const Problem problem = interleaved();
  CHECK(solve(problem).values.size() == six.size());
  const std::vector<Assumption> assumed{{5, ValueSet(width, {69})}};
  CHECK(solve_assuming(problem, assumed).values.size() == six.size());
  const Result last = for_each_solution(problem, [](auto values) { return values.size() == six.size(); });
  CHECK(last.exhausted);
  CHECK(last.values.size() == six.size());

  WeightedSum sum(width);
  for (const Var var : six) sum.add(var, [](Value value) { return -static_cast<int>(value); });
  const Result best = minimise(problem, sum);
  CHECK(best.values.size() == six.size());
  CHECK(best.cost == -141);
  CHECK(problem.variables() == six.size());
}

TEST_CASE("1ab6801: hints that form a solution are the answer") {
  Problem problem = interleaved();
  const std::vector<Value> wanted{69, 0, 1, 1, 69, 0};
  for (const Var var : six) problem.hint(var, wanted[var]);
  CHECK(solve(problem).values == wanted);
}

TEST_CASE("1ab6801: a propagator hears of the start and of each of its variables") {
  for (const Wake wake : {Wake::fixed, Wake::narrowed}) {
    std::set<Var> woken_by;
    Problem problem(2);
    while (problem.variables() <= six.size()) problem.add_variable();
    problem.add(six, std::make_shared<Parity>(woken_by), wake);
    CHECK(count_solutions(problem).statistics.solutions == 96);
    CHECK(woken_by == std::set<Var>{0, 1, 2, 3, 4, 5, no_var});
  }
}

TEST_CASE("1ab6801: a result is built by position") {
  const Result made{Status::solved, {1}, {0}, true, Statistics{}, {2}, 3.5};
  CHECK(made.core == std::vector<std::size_t>{2});
  CHECK(made.cost == 3.5);
}

}  // namespace
}  // namespace release_1ab6801::engine_numbering

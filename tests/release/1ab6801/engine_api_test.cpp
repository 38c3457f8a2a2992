// A program written for what release 1ab6801 added to the engine. It must keep compiling, so add to it and
// change nothing.
#include <doctest/doctest.h>

#include <horario/engine.hpp>
#include <horario/engine/objective.hpp>
#include <horario/engine/sum.hpp>

namespace release_1ab6801::engine_api {
namespace {

using namespace horario::engine;

constexpr Value width = 4;
constexpr std::array<Var, 3> three{0, 1, 2};

Problem three_different() {
  Problem problem(width);
  for (std::size_t i = 0; i < three.size(); ++i) problem.add_variable();
  problem.all_different(three);
  return problem;
}

/// Variable 1 takes a greater value than variable 0.
class Ascending final : public Propagator {
 public:
  [[nodiscard]] bool propagate(Domains& domains, Var /*changed*/) const override {
    Value least = width;
    domains.for_each(0, [&](Value value) { least = std::min(least, value); });
    domains.because({0, no_var});
    if (!domains.remove(1, least)) return false;
    domains.because(std::span(three).first(1));
    for (Value value = 0; value < least; ++value)
      if (!domains.remove(1, value)) return false;
    return true;
  }
};

/// How far variable 0 is from 2. It overrides only what it must.
class Distance : public Objective {
 public:
  [[nodiscard]] std::span<const Var> variables() const override { return std::span(three).first(1); }
  [[nodiscard]] double cost(std::span<const Value> values) override { return std::abs(values[0] - 2.0); }
};

class GuidedDistance final : public Distance {
 public:
  [[nodiscard]] bool propagate(Domains& domains, double ceiling) override {
    return ceiling > 1 || (ceiling > 0 && domains.assign(0, 2));
  }
  [[nodiscard]] Var choose(const Domains& domains) override { return domains.fixed(0) ? no_var : 0; }
};

/// Leaves all to a sum.
class Delegate final : public Objective {
 public:
  explicit Delegate(WeightedSum sum) : sum_(std::move(sum)) {}

  [[nodiscard]] std::span<const Var> variables() const override { return sum_.variables(); }
  [[nodiscard]] double cost(std::span<const Value> values) override { return sum_.cost(values); }
  [[nodiscard]] bool propagate(Domains& domains, double ceiling) override {
    return sum_.propagate(domains, ceiling);
  }

 private:
  WeightedSum sum_;
};

TEST_CASE("1ab6801: weighted sums and objectives") {
  WeightedSum sum(width);
  for (const Var var : three) sum.add(var, [](Value value) { return value; });
  sum.add(0, [](Value) { return 5; }).add(0, [](Value) { return -5; });
  CHECK((sum.width() == width && sum.variables().size() == 3));
  CHECK(sum.cost(std::array<Value, 3>{3, 2, 1}) == 6);

  Problem problem = three_different();
  const Result least = minimise(problem, sum);
  CHECK((least.status == Status::solved && least.exhausted && least.cost == 3));
  CHECK(minimise(problem, sum, Options{}, 3).status == Status::impossible);
  problem.at_least(4, sum);
  problem.at_most(5, sum);
  CHECK(count_solutions(problem).statistics.solutions == 12);
  Delegate delegate(sum);
  CHECK(minimise(problem, delegate).cost == 4);

  Distance plain;
  GuidedDistance guided;
  for (Objective* objective : std::array<Objective*, 2>{&plain, &guided})
    CHECK(minimise(problem, *objective, Options{}).values.at(0) == 2);
}

TEST_CASE("1ab6801: tables, hints and assumptions") {
  Problem problem = three_different();
  problem.table(three, {{0, 1, 2}, {3, 2, 1}, {1, 1, 2}});
  problem.hint(0, 3);
  CHECK(count_solutions(problem).statistics.solutions == 2);

  std::vector<Assumption> assumed{{0, ValueSet(width, {0})}};
  CHECK(solve_assuming(problem, assumed).values == std::vector<Value>{0, 1, 2});
  assumed.push_back({1, ValueSet(width, {2, 3})});
  const Result none = solve_assuming(problem, assumed, Options{});
  CHECK(none.status == Status::impossible);
  CHECK(none.core == std::vector<std::size_t>{0, 1});
}

TEST_CASE("1ab6801: a propagator that says when to wake it, and why it removes a value") {
  for (const Wake wake : {Wake::fixed, Wake::narrowed}) {
    Problem problem = three_different();
    problem.add(std::span(three).first(2), std::make_shared<Ascending>(), wake);
    CHECK(count_solutions(problem).statistics.solutions == 12);
    const Result one = solve(problem, Options{.order = Order::wdeg});
    CHECK(one.values.at(0) < one.values.at(1));
  }
}

}  // namespace
}  // namespace release_1ab6801::engine_api

// A program written for the engine of 0.1.0. It must keep compiling, so add to it and change nothing.
#include <doctest/doctest.h>

#include <horario/engine.hpp>
#include <horario/engine/result.hpp>
#include <set>
#include <stdexcept>

namespace released_engine {
namespace {

using namespace horario::engine;

/// `low` takes a smaller value than `high`.
class Less final : public Propagator {
 public:
  Less(Var low, Var high, Value width) : low_(low), high_(high), width_(width) {}

  [[nodiscard]] bool propagate(Domains& domains, Var fixed) const override {
    if (fixed == no_var && !(domains.remove(high_, Value{0}) && domains.remove(low_, width_ - 1)))
      return false;
    ValueSet above(width_);
    for (Value value = domains.value(low_) + 1; value < width_; ++value) above.insert(value);
    if (!domains.within(high_, above) && !domains.keep(high_, above)) return false;
    if (!domains.fixed(high_)) return true;
    ValueSet too_high(width_);
    domains.for_each(low_, [&](Value value) {
      if (value >= domains.value(high_)) too_high.insert(value);
    });
    if (!domains.remove(low_, too_high)) return false;
    if (domains.size(high_) == 1 && domains.contains(high_, 1)) return domains.assign(low_, 0);
    return true;
  }

 private:
  Var low_;
  Var high_;
  Value width_;
};

Problem all_different(Var variables, Value width) {
  Problem problem(width);
  problem.reserve(variables);
  std::vector<Var> vars;
  while (problem.variables() < variables) vars.push_back(problem.add_variable());
  problem.all_different(vars);
  return problem;
}

std::uint64_t count(const Problem& problem) { return count_solutions(problem).statistics.solutions; }

TEST_CASE("0.1.0: sets of values") {
  static_assert(std::is_same_v<Var, std::uint32_t>);
  static_assert(std::is_same_v<Value, std::uint32_t>);
  static_assert(no_var == ~Var{0} && no_value == ~Value{0});
  ValueSet set(70, {1, 69});
  set.insert(3);
  set.erase(1);
  CHECK(set.width() == 70);
  CHECK(set.size() == 2);
  CHECK(set.contains(69));
  CHECK(set.words()[0] == 8);
  CHECK(ValueSet::from_words(70, set.words()) == set);
  CHECK((ValueSet::all(70) -= set).size() == 68);
  CHECK((ValueSet(70, {3, 4}) |= set).size() == 3);
  CHECK((ValueSet(70, {4}) &= set).empty());
  Value sum = 0;
  set.for_each([&](Value value) { sum += value; });
  CHECK(sum == 72);
  CHECK_THROWS_AS(set.insert(70), std::invalid_argument);
}

TEST_CASE("0.1.0: every kind of constraint") {
  const Conflicts not_less(4, [](Value a, Value b) { return a >= b; });
  const auto same_parity = Conflicts::from_symmetric_rows(4, [](Value a, std::span<std::uint64_t> row) {
    std::fill(row.begin(), row.end(), 0);
    row[0] = a % 2 == 0 ? 0b0101 : 0b1010;
  });
  CHECK(not_less.width() == 4);
  CHECK(!not_less.symmetric());
  CHECK(not_less(2, 1));
  CHECK(Conflicts::equal(4).row(2)[0] == 4);

  Problem pair(4);
  const Var x = pair.add_variable();
  const Var y = pair.add_variable(ValueSet::all(pair.width()));
  const std::array both{x, y};
  const auto count_with = [&](auto constrain) {
    Problem problem = pair;
    constrain(problem);
    return count(problem);
  };
  const Use first{0, x, ValueSet(4, {0})};
  const Use second{.item = 1, .var = y, .values = first.values};
  CHECK(count_with([&](Problem& p) { p.forbid(x, y, not_less); }) == 6);
  CHECK(count_with([&](Problem& p) { p.no_overlap(both, same_parity); }) == 8);
  CHECK(count_with([&](Problem& p) { p.all_different(both); }) == 12);
  CHECK(count_with([&](Problem& p) { p.at_most(1, both, ValueSet(4, {0, 1})); }) == 12);
  CHECK(count_with([&](Problem& p) { p.at_most(1, {first, second}); }) == 15);
  CHECK(count_with([&](Problem& p) { p.add(both, std::make_shared<Less>(x, y, 4)); }) == 6);
  CHECK_THROWS_AS(pair.forbid(x, x, not_less), std::invalid_argument);
}

TEST_CASE("0.1.0: one solution, every solution, and none") {
  const Problem problem = all_different(3, 3);
  const Result one = solve(problem);
  CHECK(one.status == Status::solved);
  CHECK(std::set(one.values.begin(), one.values.end()).size() == 3);

  int seen = 0;
  CHECK(!for_each_solution(problem, [&](std::span<const Value>) { return ++seen < 2; }).exhausted);
  CHECK(seen == 2);
  CHECK(for_each_solution(
            problem, [](std::span<const Value>) { return true; }, Options{})
            .exhausted);
  CHECK(count_solutions(problem, {}).statistics.solutions == 6);

  const Result none = solve(all_different(4, 3), {});
  CHECK(none.status == Status::impossible);
  CHECK(none.culprits.size() == 4);

  Result made{Status::unknown, {1}, {0}, false, Statistics{1, 2, 3, 4, 5}};
  const Statistics& sum = made.statistics += Statistics{1, 2, 3, 4, 5};
  CHECK(std::array{sum.nodes, sum.failures, sum.revisions, sum.restarts, sum.solutions} ==
        std::array<std::uint64_t, 5>{2, 4, 6, 8, 10});
}

template <class Enum, std::size_t size>
std::string name_of(const std::array<Choice<Enum>, size>& choices, Enum value) {
  for (const Choice<Enum>& choice : choices)
    if (choice.value == value && !choice.summary.empty()) return std::string(choice.name) + ' ';
  return {};
}

TEST_CASE("0.1.0: every option") {
  const Problem problem = all_different(3, 3);
  std::string names;
  for (const auto propagation :
       {Propagation::automatic, Propagation::none, Propagation::fc, Propagation::ac, Propagation::overlap}) {
    names += name_of(propagations, propagation);
    CHECK(solve(problem, Options{.propagation = propagation}).status == Status::solved);
  }
  for (const auto order : {Order::automatic, Order::input, Order::mrv, Order::wdeg}) {
    names += name_of(orders, order);
    CHECK(solve(problem, Options{.order = order}).status == Status::solved);
  }
  for (const auto isa : {Isa::automatic, Isa::portable, Isa::avx2, Isa::avx512}) {
    names += name_of(isas, isa);
    if (supported(isa)) CHECK(solve(problem, Options{.isa = isa}).status == Status::solved);
  }
  CHECK(names == "auto none fc ac overlap auto input mrv wdeg auto portable avx2 avx512 ");

  const std::stop_source source;
  Options options{Propagation::none,     Order::input,       Isa::portable,           7, 1, 10,
                  std::chrono::hours(1), source.get_token(), [](const Statistics&) {}};
  CHECK(options.seed == 7);
  CHECK(options.node_limit == 10);
  CHECK(options.time_limit->count() == 3600);
  CHECK(options.stop.stop_possible());
  CHECK(options.progress != nullptr);
  CHECK(solve(all_different(12, 11), options).status == Status::unknown);
  options.threads = 2;
  CHECK(solve(problem, options).status == Status::solved);
}

}  // namespace
}  // namespace released_engine

// Every predicate against brute force, alone and in mixes.
#include <doctest/doctest.h>

#include "flatzinc/answer.hpp"
#include "flatzinc/random_model.hpp"
#include "read/signatures.hpp"

namespace horario::test {
namespace {

using Solution = std::pair<const std::string, std::int64_t>;

/// Asks for all solutions, for one and for the best. Says whether there is any.
bool agrees_with_brute_force(const RandomModel& model, bool maximise) {
  INFO(model.text());
  const auto expected = model.solutions();
  Answer all = answer_to(model.text() + "solve satisfy;", {.all = true});
  const Answer one = answer_to(model.text() + "solve satisfy;");
  const Answer best = answer_to(model.text() + (maximise ? "solve maximize v0;" : "solve minimize v0;"));
  if (expected.empty()) {
    CHECK(all.ending + one.ending + best.ending == unsatisfiable + unsatisfiable + unsatisfiable);
    return false;
  }
  std::ranges::sort(all.solutions);
  CHECK(std::ranges::equal(all.solutions, expected, {}, {}, &Solution::first));
  CHECK(all.ending + best.ending == complete + complete);
  REQUIRE(one.solutions.size() == 1);
  CHECK(expected.contains(one.solutions[0]));
  REQUIRE(best.solutions.size() == 1);
  REQUIRE(expected.contains(best.solutions[0]));
  const auto costs = std::ranges::minmax_element(expected, {}, &Solution::second);
  CHECK(expected.at(best.solutions[0]) == (maximise ? costs.max : costs.min)->second);
  return true;
}

TEST_CASE("flatzinc: every predicate has a meaning to be tested against") {
  CHECK(std::ranges::equal(flatzinc::signatures, meanings(), {}, &flatzinc::Signature::name, &Meaning::name));
}

TEST_CASE("flatzinc: each predicate has the solutions of its meaning") {
  unsigned seed = 0;
  for (const Meaning& meaning : meanings()) {
    int solvable = 0;
    for (int round = 0; round < 60; ++round) {
      RandomModel model(++seed);
      model.add(meaning);
      solvable += agrees_with_brute_force(model, round % 2 == 0);
    }
    CHECK_MESSAGE(solvable >= 5, meaning.name);
  }
}

TEST_CASE("flatzinc: predicates that share variables have the solutions of their meanings") {
  const std::vector<Meaning> known = meanings();
  const auto conditions = std::ranges::find(known, "int_abs", &Meaning::name) - known.begin();
  std::mt19937 random(1);
  int solvable = 0;
  for (unsigned seed = 0; seed < 1500; ++seed) {
    RandomModel model(seed);
    for (int i = 0; i < 3; ++i) model.add(known[random() % conditions]);
    model.add(known[random() % known.size()]);
    solvable += agrees_with_brute_force(model, seed % 2 == 0);
  }
  CHECK(solvable > 200);
}

TEST_CASE("flatzinc: powers reach the largest numbers and exponents") {
  const auto solutions = [](const std::string& declarations) {
    return answer_to(declarations + "constraint int_pow(x, y, z); solve satisfy;", {.all = true}).solutions;
  };
  CHECK(solutions("var 2..9: x; var 2..99: y; var 1099511627776..1099511627776: z;").size() == 2);
  CHECK(solutions("var -5..5: x; var 100..103: y; var -9..9: z;").size() == 3 * 4);
  CHECK(solutions("int: x = -3; int: y = 21; var int: z :: output_var;") ==
        std::vector<std::string>{"z = -10460353203;\n"});
}

}  // namespace
}  // namespace horario::test

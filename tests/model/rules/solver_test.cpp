// The solver's account of the house rules, against brute force through the checker.
#include <doctest/doctest.h>

#include <horario/model/solve.hpp>

#include "search/annealing.hpp"
#include "support/brute_force.hpp"
#include "support/random_semester.hpp"
#include "support/random_walk.hpp"

namespace horario::testing {
namespace {

/// The first of Rule::Kind. The rest are in model/teaching/any_mix.hpp.
constexpr unsigned rule_kinds = 10;

/// The seed runs through the kinds, and then through courses, a professor and a cohort.
Semester semester_with_rule(unsigned seed, bool hard, const SemesterShape& shape) {
  Semester semester = random_semester(seed, shape);
  Dice dice(seed);
  Rule rule;
  rule.kind = static_cast<Rule::Kind>(seed % rule_kinds);
  rule.amount = rule.kind == Rule::Kind::max_days ? dice.between(1, 2) : 30 * dice.between(2, 4);
  rule.span = {0b1111111, 9 * 60, 11 * 60 + 30};
  rule.row = 2;
  if (!hard) rule.cost = dice.between(10, 200);
  const unsigned subject = seed / rule_kinds % 3;
  if (subject == 2 && !semester.cohorts.empty()) {
    rule.cohort = 0;
    rule.courses = semester.cohorts[0].courses;
  }
  for (Id id = 0; id < semester.sections.size() && !rule.cohort; ++id) {
    const Section& section = semester.sections[id];
    if (subject == 1 && std::count(section.professors.begin(), section.professors.end(), 0) == 0) continue;
    if (subject == 1 || section.name == "1") rule.courses.emplace_back();
    rule.courses.back().push_back(id);
  }
  semester.rules.push_back(rule);
  return semester;
}

}  // namespace

TEST_CASE("with each house rule, hard or costed, the verdict and the optimum are those of brute force") {
  std::array<std::array<int, 2>, rule_kinds> mattered{};
  for (unsigned seed = 0; seed < 600; ++seed) {
    CAPTURE(seed);
    const bool hard = seed < 300;
    const Semester semester = semester_with_rule(
        seed, hard, {.sections = 4, .sections_of_course = 2, .professors = 2, .feature_percent = 10});
    Semester plain = semester;
    plain.rules.clear();
    const std::vector<Timetable> candidates = valid_timetables(plain);
    std::optional<double> least;
    for (const Timetable& timetable : candidates)
      if (const auto cost = check(semester, timetable).cost) least = std::min(*cost, least.value_or(*cost));
    const Answer answer = solve(semester, {});
    REQUIRE(answer.status == (least ? Status::solved : Status::impossible));
    if (least) {
      REQUIRE(answer.optimal);
      REQUIRE(*answer.report.cost == doctest::Approx(*least));
    } else if (!candidates.empty()) {
      CHECK(answer.explanation.text.find("(rules, row 2)") != std::string::npos);
    }
    if (candidates.empty() || check(semester, candidates[0]).cost == check(plain, candidates[0]).cost)
      continue;
    ++mattered[seed % rule_kinds][hard ? 1 : 0];
    SolveOptions repair;
    repair.from = candidates[0];
    repair.alternatives = 2;
    REQUIRE(solve(semester, repair).status == answer.status);
  }
  for (const auto& [costed, hard] : mattered) CHECK(std::min(costed, hard) > 0);
}

TEST_CASE("with house rules the incremental cost is the checker's, and only invalid moves are refused") {
  RandomWalk walk{.steps = 15, .most_moves = 8, .longest_skip = 8};
  for (unsigned seed = 0; seed < 300; ++seed) {
    CAPTURE(seed);
    const SemesterShape shape{.sections = 8, .blocks = 12, .professors = 3};
    walk.run(semester_with_rule(seed, seed >= 180, shape), seed);
  }
  CHECK(walk.made > 500);
}

TEST_CASE("classes that must start together move together") {
  Semester semester;
  semester.blocks = {{Meeting{1, 480, 540}}, {Meeting{1, 600, 660}}};
  semester.structures.push_back({"hour", {0, 1}});
  semester.professors = {"Ana"};
  semester.unavailable.push_back({0, "", {1, 480, 540}, 500});
  semester.rules.emplace_back().kind = Rule::Kind::same_start;
  for (Id id = 0; id < 5; ++id) {
    semester.sections.emplace_back().structures = {0};
    semester.rules[0].courses.push_back({id});
  }
  semester.sections[0].professors = {0};
  const detail::CompiledSemester compiled(semester);
  const SolveOptions options;
  detail::Run run(options);
  CHECK(detail::anneal(compiled.instance, {std::vector(5, detail::Place{0})}, {}, run).places ==
        std::vector(5, detail::Place{1}));
}

}  // namespace horario::testing

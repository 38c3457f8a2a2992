// The search against brute force through the checker.
#include <doctest/doctest.h>

#include <horario/model/competition.hpp>

#include "base/itc_spelling.hpp"
#include "model/itc/tiny_problem.hpp"

namespace horario::test {
namespace {

competition::Problem wrapped(const itc::Problem& problem) {
  return {"", problem.classes.size(), {}, std::make_shared<itc::Problem>(problem)};
}

/// Whether the problem has a solution.
bool search_agrees_with_brute_force(const itc::Problem& problem) {
  const auto least = least_cost(problem);
  const competition::Answer answer = competition::solve(wrapped(problem));
  CHECK((answer.status == Status::solved) == least.has_value());
  CHECK(answer.report.cost == least);
  if (problem.students.empty()) CHECK((least ? answer.optimal() : answer.status == Status::impossible));
  return least.has_value();
}

/// Whether the classes `kept` can be placed, when the others fit anywhere and may close any break.
bool can_be_placed(itc::Problem problem, const std::vector<Id>& kept) {
  const auto left_out = [&](Id id) { return std::count(kept.begin(), kept.end(), id) == 0; };
  for (itc::Distribution& distribution : problem.distributions)
    if (const auto gone = std::erase_if(distribution.classes, left_out);
        distribution.type == itc::Type::max_breaks)
      distribution.first += static_cast<int>(gone);
  for (Id id = 0; id < problem.classes.size(); ++id)
    if (left_out(id)) problem.classes[id].rooms = {{}};
  return least_cost(problem).has_value();
}

TEST_CASE("several distributions together: optima and minimal conflicts are those of brute force") {
  int conflicts = 0;
  for (unsigned seed = 0; seed < 150; ++seed) {
    CAPTURE(seed);
    const itc::Problem problem = TinyProblems(seed).with_several();
    if (search_agrees_with_brute_force(problem)) continue;
    ++conflicts;
    const competition::Answer answer = competition::solve(wrapped(problem));
    CHECK(answer.minimal);
    CHECK_FALSE(can_be_placed(problem, answer.culprits));
    for (const Id id : answer.culprits) {
      std::vector<Id> others = answer.culprits;
      std::erase(others, id);
      CHECK(can_be_placed(problem, others));
    }
  }
  CHECK(conflicts > 20);
  CHECK(conflicts < 130);
}

TEST_CASE("a conflict names the classes whose days were settled before any search") {
  itc::Problem problem;
  problem.weights = {1, 1, 1, 1};
  const std::vector<std::vector<Days>> open{{1}, {1, 2}, {2, 4}, {4}, {1, 2, 4}};
  for (Id id = 0; id < open.size(); ++id) {
    itc::Class& taught =
        problem.classes.emplace_back(itc::Class{std::to_string(id), id, itc::none, 0, {}, {{}}});
    for (const Days days : open[id]) taught.times.push_back({{1, 100, 110, days}});
    problem.courses.push_back({taught.id, {{{id}}}});
    if (id != 0) problem.distributions.push_back({itc::Type::different_days, 0, 0, true, 0, {id - 1, id}});
  }
  CHECK(competition::solve(wrapped(problem)).culprits == std::vector<Id>{0, 1, 2, 3});
}

TEST_CASE("from an old solution, the fewest classes move, at the least cost, and so in each alternative") {
  std::size_t alternatives = 0;
  for (unsigned seed = 0; seed < 150; ++seed) {
    CAPTURE(seed);
    TinyProblems tiny(seed);
    const itc::Problem problem = tiny.with_several();
    const itc::Solution old = tiny.any_solution(problem);
    const auto moves = [&](const itc::Solution& solution) {
      std::size_t count = 0;
      for (Id id = 0; id < old.choices.size(); ++id) count += old.choices[id] == solution.choices[id] ? 0 : 1;
      return count;
    };
    std::set<std::pair<std::size_t, std::int64_t>> all;
    for_each_valid(problem, [&](const itc::Solution& solution, std::int64_t cost) {
      all.emplace(moves(solution), cost);
    });
    if (all.empty()) continue;
    SolveOptions options;
    options.alternatives = 3;
    const auto answer =
        competition::solve_from(wrapped(problem), {"", {}, std::make_shared<itc::Solution>(old)}, options);
    CHECK(std::pair(answer.moved.size(), answer.report.cost.value_or(-1)) == *all.begin());
    CHECK((answer.fewest_moves && answer.optimal()));
    for (const competition::Alternative& other : answer.alternatives)
      CHECK(moves(*other.solution.data) == answer.moved.size());
    alternatives += answer.alternatives.size();
  }
  CHECK(alternatives > 10);
}

TEST_CASE("more classes than sixteen bits can count are solved") {
  constexpr Id classes = 70'000;
  itc::Problem problem;
  problem.weights = {1, 1, 1, 1};
  problem.rooms.resize(1'000);
  problem.travel.resize(1'000'000);
  for (Id id = 0; id < classes; ++id) {
    itc::Class& taught =
        problem.classes.emplace_back(itc::Class{std::to_string(id), id, itc::none, 0, {}, {{id % 1'000}}});
    for (const Id slot : {id / 1'000, id / 1'000 + 1, id / 1'000 + 100})
      taught.times.push_back({{1, static_cast<std::int16_t>(slot), static_cast<std::int16_t>(slot + 1), 1}});
    problem.courses.push_back({taught.id, {{{id}}}});
    if (id % 2 == 1) problem.distributions.push_back({itc::Type::not_overlap, 0, 0, true, 0, {id - 1, id}});
  }
  CHECK(competition::solve(wrapped(problem)).report.cost == 0);
}

TEST_CASE("each distribution type, hard and soft, is searched as the checker judges it") {
  for (unsigned type = 0; type < itc::type_spellings.size(); ++type) {
    for (const bool required : {true, false}) {
      int binding = 0;
      // Goes on until the distribution has made a difference, three times.
      for (unsigned seed = 0; binding < 3; ++seed) {
        INFO(std::string(itc::type_spellings[type].name), " required ", required, " seed ", seed);
        REQUIRE(seed < 200);
        const auto problem = TinyProblems(seed).with_distribution(static_cast<itc::Type>(type), required);
        auto free = problem;
        free.distributions.clear();
        if (least_cost(free) == least_cost(problem)) continue;
        if (search_agrees_with_brute_force(problem)) ++binding;
      }
    }
  }
}

TEST_CASE("students are sectioned within configs, parents and limits at the least cost") {
  int solvable = 0;
  constexpr int seeds = 16;
  for (unsigned seed = 0; seed < seeds; ++seed) {
    INFO("seed ", seed);
    if (search_agrees_with_brute_force(TinyProblems(seed).with_students())) ++solvable;
  }
  CHECK(solvable > 0);
  CHECK(solvable < seeds);
}

}  // namespace
}  // namespace horario::test

// The written integer program has the valid timetables as its solutions, rooms and hard rules included.
#include <doctest/doctest.h>

#include <set>

#include "model/combined/sample.hpp"
#include "support/solution_file.hpp"
#include "support/zero_one_program.hpp"

namespace horario::testing::combined {
namespace {

TEST_CASE("combined: the 0/1 enumerator reads coefficients, and completes each decision once") {
  ZeroOneProgram program(
      "Minimize\n nothing: 0 x1\nSubject To\n one: x1 + x2\n + x3 = 1\n \\ x9 is only a comment\n"
      " load: 180 x1 + 60 x2 + 60 z1 - 30 y1 <= 90\n some: - x3 - z1 <= -1\n free: y2 + y3 >= 1\n"
      "Binary\n x1 x2 x3 z1 y1 y2 y3\nEnd\n");
  const std::string status = "Optimal - objective value 0\n";
  CHECK(program.solutions(10) == std::vector{status + "2 x3 1 0\n6 y3 1 0\n",
                                             status + "2 x3 1 0\n3 z1 1 0\n6 y3 1 0\n",
                                             status + "1 x2 1 0\n3 z1 1 0\n4 y1 1 0\n6 y3 1 0\n"});
  CHECK(program.solutions(2).size() == 2);
}

std::string spelled_out(const Timetable& timetable) {
  std::string text;
  for (const auto& [block, room] : timetable.placements) {
    for (const Meeting& meeting : block)
      for (const int number : {int{meeting.days}, int{meeting.start}, int{meeting.end}})
        text += std::to_string(number) + ' ';
    text += room + ';';
  }
  return text;
}

TEST_CASE("combined: every solution of the .lp is valid, and all are there unless pairings were fixed") {
  // Each solution goes through a file, which is too slow for the loosest semesters.
  constexpr std::size_t most_to_read = 60;
  constexpr std::size_t most_solutions = 20 * most_to_read;
  test::Scratch scratch;
  int feasible = 0;
  int infeasible = 0;
  int with_fixed_pairings = 0;
  std::set<Rule::Kind> hard_kinds;
  for (unsigned seed = 0; seed < sample_count; ++seed) {
    CAPTURE(seed);
    const auto& [semester, valid] = sample(seed);
    if (valid.size() > most_to_read) continue;
    const std::string lp = to_lp(semester);
    const std::vector<std::string> files = ZeroOneProgram(lp).solutions(most_solutions);
    REQUIRE(files.size() < most_solutions);
    std::set<std::string> distinct;
    for (const std::string& file : files) {
      CAPTURE(file);
      const Timetable timetable = read_solution_text(semester, file, scratch);
      REQUIRE(check(semester, timetable).valid());
      distinct.insert(spelled_out(timetable));
    }
    if (lp.find("No other pairing") == std::string::npos) {
      ++with_fixed_pairings;
      continue;
    }
    // All are valid, so as many are the same ones.
    CHECK(distinct.size() == valid.size());
    ++(valid.empty() ? infeasible : feasible);
    for (const Rule& rule : semester.rules)
      if (!rule.cost && !valid.empty()) hard_kinds.insert(rule.kind);
  }
  CHECK(feasible > 100);
  CHECK(infeasible > 100);
  CHECK(with_fixed_pairings > 10);
  CHECK(hard_kinds.size() == rule_kinds);
}

}  // namespace
}  // namespace horario::testing::combined

// The deadline and the budgets, measured in work done and not by the clock.
#include <doctest/doctest.h>

#include <horario/model.hpp>
#include <string>
#include <vector>

#include "check/local_check.hpp"

namespace horario::testing::deadline {
namespace {

Semester verdict_case(const std::string& name) {
  return read_semester(HORARIO_SOURCE_DIR "/tests/cases/verdicts/" + name, Purpose::solve);
}

TEST_CASE("deadline: the verdict is reported before anything is explained") {
  std::vector<std::string> phases;
  SolveOptions options;
  options.progress = [&](const Progress& progress) {
    if (phases.empty() || phases.back() != progress.phase) phases.emplace_back(progress.phase);
  };
  REQUIRE(solve(verdict_case("drop-sum-advice"), options).status == Status::impossible);
  std::erase(phases, "searching");
  REQUIRE(phases.size() > 1);
  CHECK(phases.front() == Progress::impossible);
}

TEST_CASE("deadline: explaining takes few more nodes than proving, however slow they are") {
  std::uint64_t nodes = 0;
  SolveOptions options;
  options.progress = [&](const Progress& progress) { nodes = progress.nodes; };
  const Answer answer = solve(verdict_case("slow-explanation"), options);
  REQUIRE(answer.status == Status::impossible);
  CHECK(answer.explanation.text.find("need 1350 minutes a week") != std::string::npos);
  CHECK(nodes < 3 * answer.statistics.nodes + 100'000);
}

TEST_CASE("deadline: a count among blocks of many meetings does not keep a change from being tested") {
  const Answer answer = solve(verdict_case("time-limit-overrun"));
  CHECK(answer.status == Status::impossible);
  CHECK(!answer.explanation.suggestions.empty());
}

TEST_CASE("deadline: a check that is stopped gives no report, and so calls nothing valid") {
  const Semester semester = verdict_case("load-ignores-links");
  const Timetable timetable = solve(semester).timetable;
  CHECK(!detail::check_unless([] { return true; }, semester, timetable));
  const std::optional<Report> report = detail::check_unless([] { return false; }, semester, timetable);
  CHECK((report && report->cost == check(semester, timetable).cost));
}

}  // namespace
}  // namespace horario::testing::deadline

// Semesters whose verdict turns on dates, loads, locks or parts, and the proof of an impossible one.
#include <doctest/doctest.h>

#include <filesystem>
#include <string>

#include "cli/shell.hpp"
#include "support/zero_one_program.hpp"

namespace horario::test::verdicts {
namespace {

struct Verdicts : Shell {
  /// Runs the command with each @ as the folder of the case.
  Outcome in(const std::string& name, std::string command) {
    for (std::size_t at = command.find('@'); at != std::string::npos; at = command.find('@'))
      command.replace(at, 1, "cases/verdicts/" + name);
    return run(command);
  }

  bool wrote(const std::string& name) { return std::filesystem::exists(path(name)); }
};

TEST_CASE_FIXTURE(Verdicts,
                  "verdicts: sections count together only on the dates and in the weeks that they share") {
  for (const std::string name : {"short-shared-dates", "periods-65", "periods-year", "load-ignores-dates",
                                 "load-ignores-calendar-term", "load-mixes-parts", "load-ignores-links"}) {
    CAPTURE(name);
    REQUIRE(in(name, "solve @ --first -o out.csv").code == 0);
    CHECK(in(name, "check @ out.csv").code == 0);
  }
  for (const std::string name : {"short-shared-dates", "periods-65"})
    CHECK(in(name, "check @ @/tt.csv").code == 0);
}

TEST_CASE_FIXTURE(Verdicts, "verdicts: optimal and fewest are true of sections that share part of a week") {
  const nlohmann::json best = in("short-dates-false-proofs", "solve @ --style compact --json").json();
  CHECK(best["cost"] == 30);
  CHECK(best["optimal"] == true);
  CHECK(mentions(in("short-dates-false-proofs", "solve @ --from @/old.csv").err, "No section moved."));
}

TEST_CASE_FIXTURE(Verdicts, "verdicts: a load does not depend on the order of rows") {
  CHECK(in("load-row-order", "check @ @/one.csv").code == 0);
  CHECK(in("load-row-order", "check @ @/two.csv").code == 0);
}

TEST_CASE_FIXTURE(Verdicts, "verdicts: solve accepts the cross-listed pins that check does") {
  CHECK(in("cross-unequal", "check @/export.csv").code == 0);
  CHECK(in("cross-unequal", "solve @/export.csv").code == 0);
}

TEST_CASE_FIXTURE(Verdicts, "verdicts: a lock excuses no section that meets with it") {
  for (const std::string name : {"lock-excuses-classmate", "lock-excuses-classmate-window"}) {
    CAPTURE(name);
    const Outcome outcome = in(name, "solve @ --from @/old.csv -o out.csv");
    CHECK(outcome.code == 1);
    CHECK(mentions(outcome.err, "Botany-1"));
    CHECK(mentions(outcome.err, "it meets with Algebra-1, which is locked there"));
    CHECK(!wrote("out.csv"));
  }
}

TEST_CASE_FIXTURE(Verdicts, "verdicts: a partial timetable keeps its locks, even with no time to search") {
  for (const std::string limit : {"", " --time-limit 0"}) {
    const Outcome outcome = in("partial-drops-locked", "solve @ --from @/old.csv --partial" + limit);
    CHECK(mentions(outcome.err, "Left out: Algebra-1."));
    CHECK(mentions(outcome.out, "Chess,1,Ana,h,Mon,09:00,10:00,yes"));
  }
}

TEST_CASE_FIXTURE(Verdicts, "verdicts: to drop a section is to drop all its parts") {
  const nlohmann::json answer = in("drop-sum-advice", "solve @ --json").json();
  int drops = 0;
  for (const auto& suggestion : answer["suggestions"]) {
    if (!mentions(suggestion["change"], "Drop Algebra-1")) continue;
    CHECK(suggestion["status"] == "solved");
    ++drops;
  }
  CHECK(drops == 1);
}

TEST_CASE_FIXTURE(Verdicts,
                  "verdicts: --proof writes an infeasible program, and only when there is no timetable") {
  std::filesystem::create_directory(path("seats"));
  write("seats/sections.csv", "course,section,structure,size\nClay,1,1x60,2\nClay,2,1x60,1\n");
  write("seats/students.csv", "student,courses,count\nPotters,Clay,4\n");
  for (const std::string operands : {"cases/three-in-two", "cases/verdicts/drop-sum-advice", "seats",
                                     "cases/verdicts/lock-excuses-classmate --from "
                                     "cases/verdicts/lock-excuses-classmate/old.csv"}) {
    CAPTURE(operands);
    const Outcome outcome = run("solve --proof proof.lp " + operands);
    REQUIRE(outcome.code == 1);
    CHECK(mentions(outcome.err, "The conflict is in proof.lp."));
    CHECK(testing::ZeroOneProgram(read("proof.lp")).solutions(1).empty());
    std::filesystem::remove(path("proof.lp"));
  }
  const Outcome solved = in("short-shared-dates", "solve @ --proof proof.lp");
  CHECK(solved.code == 0);
  CHECK(mentions(solved.err, "proof.lp is not written"));
  CHECK(!wrote("proof.lp"));
  CHECK(run("solve cases/three-in-two --proof proof.txt").code == 2);
}

TEST_CASE_FIXTURE(Verdicts, "verdicts: rules that a further section could mend are refuted") {
  for (const std::string name : {"hang-least-hours", "hang-no-gaps"}) {
    CAPTURE(name);
    CHECK(in(name, "solve @ --time-limit 60").code == 1);
  }
}

TEST_CASE_FIXTURE(Verdicts, "verdicts: classes that are alike are counted, and not tried in every order") {
  for (const std::string name :
       {"count-lone-lunch", "count-window-parts", "count-same-days", "count-lunch-and-runs",
        "count-runs-and-gaps", "count-nested-days", "count-lunch-in-window", "count-days-of-candidates",
        "count-hours-a-week", "count-window-limit"}) {
    CAPTURE(name);
    CHECK(in(name, "solve @ --first --time-limit 300").code == 1);
  }
}

TEST_CASE_FIXTURE(Verdicts, "verdicts: seats in sections that go with several others are decided") {
  REQUIRE(in("seats-not-found", "solve @ -o out.json").code == 0);
  CHECK(in("seats-not-found", "check @ out.json").code == 0);
  const Outcome refuted = in("seats-undecided", "solve @");
  CHECK(refuted.code == 1);
  CHECK(refuted.err.find("can seat at most 10 of the 20 students") != std::string::npos);
}

}  // namespace
}  // namespace horario::test::verdicts

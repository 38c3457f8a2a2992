#include <doctest/doctest.h>

#include "cli/shell.hpp"
#include "model/itc/small_curriculum.hpp"
#include "support/edited.hpp"

namespace horario::test {
namespace {

TEST_CASE("curriculum: a problem is solved, checked and shown") {
  Shell shell;
  shell.write("p.CTT", small_ctt);
  const auto solved = shell.run("solve p.CTT -o s.sol -o s.html --json");
  REQUIRE(solved.code == 0);
  CHECK(solved.json()["cost"] == 12);
  CHECK(solved.json()["optimal"] == true);
  CHECK(solved.json()["timetable"][4]["course"] == "chem");
  CHECK(solved.json()["timetable"][1]["day"] == 1);
  CHECK(mentions(solved.err, "Solved: 5 lectures"));
  CHECK(shell.run("solve p.CTT").out == shell.read("s.sol"));
  CHECK(shell.run("solve p.CTT --first --seed 3 --threads 2 --order mrv --time-limit 5").code == 0);
  CHECK(shell.run("check p.CTT s.sol --json").json()["quality"]["extra_students"] == 10);
  CHECK(shell.run("export p.CTT s.sol -o e.html").code == 0);
  CHECK(shell.read("e.html") == shell.read("s.html"));
  for (const std::string kind : {"curriculum", "teacher", "room"})
    CHECK(mentions(shell.read("e.html"), R"("kind":")" + kind));
  CHECK(shell.run("solve p.CTT --alternatives 2 -o a.sol -o a.html").code == 0);
  CHECK(shell.run("check p.CTT a-2.sol").code == 0);
}

TEST_CASE("curriculum: --from counts no permutation as a move") {
  Shell shell;
  shell.write("p.ctt", small_ctt);
  shell.write("old.sol", edited(small_sol, "alg big 0 0\nalg big 1 0", "alg big 1 0\nalg big 0 0"));
  CHECK(mentions(shell.run("solve p.ctt --from old.sol").err, "No lecture moved."));
  shell.write("p.ctt", edited(small_ctt, "bio 0 0", "alg 0 0"));
  const auto repaired = shell.run("solve p.ctt --from old.sol --json");
  CHECK(repaired.json()["moved"].size() == 1);
  CHECK(mentions(repaired.err,
                 "a lecture of alg, from day 0, period 0 in room big to day 0, period 2 in room big"));
}

TEST_CASE("curriculum: two lectures that share a teacher and two curricula are one violation") {
  Shell shell;
  const auto checked = shell.run("check cases/two.ectt cases/clash.sol --json");
  CHECK(checked.code == 1);
  CHECK(checked.json()["violations"].size() == 1);
}

TEST_CASE("curriculum: a course's second line in a period is passed over, with a warning") {
  Shell shell;
  const auto checked = shell.run("check cases/two.ectt cases/repeat.sol --json");
  CHECK(checked.code == 0);
  CHECK(checked.json()["cost"] == 0);
  CHECK(mentions(checked.err, R"(repeat.sol, row 2: "a s 0 0" is a second lecture)"));
}

TEST_CASE("curriculum: what cannot be done is said in the file's words") {
  Shell shell;
  const auto says = [&](const char* arguments, int code, const char* words) {
    const auto outcome = shell.run(arguments);
    CHECK_MESSAGE((outcome.code == code && mentions(outcome.err, words)), arguments, ": ", outcome.err);
  };
  shell.write("p.ctt", edited(small_ctt, "bo 2", "bo 5"));
  says("solve p.ctt", 1, "Curriculum q1 has alg and bio: 7 lectures for 6 open periods");
  shell.write("p.ctt", edited(small_ctt, "ana 1", "ana 5"));
  says("solve p.ctt", 1, "Teacher ana has alg and chem");
  shell.write("p.ctt",
              edited(edited(edited(small_ctt, "ana 1", "cy 3"), "tiny 10", ""), "Rooms: 2", "Rooms: 1"));
  says("solve p.ctt", 1, "Rooms: only 1, and 7 lectures");
  shell.write("p.ctt", edited(small_ctt, "big 25", "big x"));
  says("solve p.ctt", 2, "p.ctt, line 15, column seats: \"x\"");
  shell.write("p.ctt", small_ctt);
  shell.write("s.sol", small_sol);
  says("solve p.ctt -o s.xml", 2, ".sol or .html");
  says("solve p.ctt --from s.sol -o s.sol", 2, "s.sol");
  says("solve p.ctt -o p.ctt", 2, "p.ctt");
  says("compare p.ctt s.sol s.sol", 2, "only by solve, check and export");
  CHECK(shell.read("s.sol") == small_sol);
  CHECK(shell.read("p.ctt") == small_ctt);
}

}  // namespace
}  // namespace horario::test

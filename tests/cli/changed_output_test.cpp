// A solve never writes over what another program wrote during the search.
#include "cli/interfering.hpp"

namespace horario::test {
namespace {

/// The command makes its pipe for Ctrl-C as the search begins.
const std::string search_begins = "pipe2";

TEST_CASE_FIXTURE(Interfering, "changed: a timetable goes beside each file that changed during the search") {
  if (!can_trace()) return;
  write("free.csv", "course,structure\nOptics,1x60\n");
  const auto outcome = run_paused("solve free.csv --alternatives 2 -o t.csv -o t.html --json", search_begins,
                                  "echo theirs | tee t-1.csv >t.html; chmod 600 t-1.csv");
  CHECK(outcome.code == 2);
  CHECK(outcome.json()["status"] == "solved");
  CHECK(read("t-1.csv") == "theirs\n");
  CHECK(read("t.html") == "theirs\n");
  CHECK(mentions(read("t.new-1.html"), "Optics"));
  CHECK(run("check free.csv t-1.new-1.csv").code == 0);
  CHECK(run("check free.csv t-2.csv").code == 0);
  REQUIRE(shell("stat -c %a t-1.new-1.csv"));
  CHECK(read("said") == "600\n");
}

TEST_CASE_FIXTURE(Interfering, "changed: a solution goes beside a file that changed during the search") {
  if (!can_trace()) return;
  const std::string problem = " '" HORARIO_SOURCE_DIR "/tests/release/files/problem.xml'";
  const auto outcome = run_paused("solve --first -o s.xml" + problem, search_begins, "echo theirs >s.xml");
  CHECK(outcome.code == 2);
  CHECK(mentions(outcome.err, "s.new-1.xml"));
  CHECK(read("s.xml") == "theirs\n");
  CHECK(run("check" + problem + " s.new-1.xml").code == 0);
  CHECK(run_paused("solve --first -o s.xml" + problem, search_begins, "touch s.xml").code == 0);
}

}  // namespace
}  // namespace horario::test

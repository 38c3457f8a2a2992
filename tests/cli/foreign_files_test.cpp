// What other programs write, and what they leave lying about.
#include <doctest/doctest.h>

#include "cli/shell.hpp"

namespace horario::test {
namespace {

TEST_CASE("other programs' locks and attribute files in a semester's folder are left alone") {
  for (const std::string name :
       {"~$sections.xlsx", "._sections.csv", ".~lock.sections.csv#", ".~sections.xlsx", ".#sections.csv",
        "~$rooms.xlsx", "._rooms.csv", "~$windows.xls"}) {
    CAPTURE(name);
    Shell shell;
    std::filesystem::create_directory(shell.path("s"));
    shell.write("s/sections.csv", "course,days,start,end\nOptics,Mon,09:00,10:00\n");
    const Outcome alone = shell.run("check s");
    const std::string bytes("\0\5\x16\7\0\2", 6);
    shell.write("s/" + name, bytes);
    const Outcome beside = shell.run("check s");
    CHECK(beside.code == 0);
    CHECK(beside.out == alone.out);
    CHECK(beside.err == alone.err);
    CHECK(shell.read("s/" + name) == bytes);
  }
}

TEST_CASE("a lock is no sections table") {
  Shell shell;
  std::filesystem::create_directory(shell.path("s"));
  shell.write("s/~$sections.xlsx", "Ana");
  CHECK(mentions(shell.run("check s").err, "has no sections.csv"));
}

TEST_CASE("a CSV cell like =\"01\" is its text") {
  Shell shell;
  const auto rows = shell.run("solve cases/equals-text.csv --json -o t.csv").json().at("timetable");
  CHECK(rows.at(0).at("section") == "01");
  CHECK(rows.at(1).at("section") == "02");
  CHECK(shell.run("check cases/equals-text.csv t.csv").code == 0);
}

TEST_CASE("a stored timetable may still call that section =\"01\"") {
  Shell shell;
  shell.write("t.csv", R"(course,section,days,start,end
Algebra,"'=""01""",Mon,09:00,10:00
Bio,"'=""02""",Tue,09:00,10:00
)");
  CHECK(shell.run("check cases/equals-text.csv t.csv").code == 0);
}

TEST_CASE("a workbook in Zip64 is read") {
  Shell shell;
  const Outcome outcome = shell.run("solve cases/zip64.xlsx --first --json");
  REQUIRE_MESSAGE(outcome.code == 0, outcome.err);
  CHECK(!outcome.json().at("timetable").empty());
}

}  // namespace
}  // namespace horario::test

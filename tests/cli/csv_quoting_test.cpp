#include <doctest/doctest.h>

#include "cli/shell.hpp"

namespace horario::test {
namespace {

TEST_CASE_FIXTURE(Shell,
                  "files: a cell with a semicolon or a tab is quoted, so that no spreadsheet splits it") {
  REQUIRE(run("export cases/semicolon.csv -o t.csv").code == 0);
  CHECK(mentions(read("t.csv"), "Algebra,01,\"Ana Ruiz; Luis Paz\",Math"));
  write("tab.csv", "course,days,start,end,note\nOptics,Mon,09:00,09:50,one\ttwo\n");
  REQUIRE(run("export tab.csv -o t.csv").code == 0);
  CHECK(mentions(read("t.csv"), ",\"one\ttwo\"\n"));
}

}  // namespace
}  // namespace horario::test

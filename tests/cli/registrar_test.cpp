// Files as registrars export them, through the real binary.
#include <doctest/doctest.h>

#include "cli/shell.hpp"

namespace horario::test {
namespace {

TEST_CASE("each registrar's file has its one clash, and so has the timetable written from it") {
  struct Clash {
    std::string file, kind, first, second;
  };
  for (const Clash& clash : {Clash{"cases/registrar-mx.csv", "room", "Thu", "E1/101"},
                             Clash{"cases/registrar-us.csv", "professor", "Thu", "Vega"},
                             Clash{"cases/one-cell.csv", "professor", "Optics", "Ethics"}}) {
    Shell shell;
    shell.run("export " + clash.file + " -o t.csv");
    for (const std::string& files : {clash.file, std::string("t.csv")}) {
      CAPTURE(files);
      const auto outcome = shell.run("check --json " + files);
      REQUIRE(outcome.code == 1);
      const auto violations = outcome.json()["violations"];
      REQUIRE(violations.size() == 1);
      CHECK(violations[0]["kind"] == clash.kind);
      CHECK(mentions(violations[0]["message"], clash.first));
      CHECK(mentions(violations[0]["message"], clash.second));
    }
    shell.run("export " + clash.file + " t.csv -o again.csv");
    CHECK(shell.read("again.csv") == shell.read("t.csv"));
  }
}

TEST_CASE("a timetable keeps the registrar's own columns, and no second schedule") {
  Shell shell;
  CHECK(mentions(shell.run("export cases/registrar-mx.csv -o mx.csv").err, "rather than \"Clave\""));
  CHECK(
      mentions(shell.read("mx.csv"), "1002,MAT 002,Cálculo,101,Wed Fri,RUIZ - SOTO ANA,E1/102,07:00,08:59"));
  CHECK(!mentions(shell.read("mx.csv"), "Hora"));
  shell.run("export cases/registrar-us.csv -o us.csv");
  CHECK(mentions(shell.read("us.csv"), "ME,ME 270,A,\"Vega, L\",Thu,13:00,14:50,South 101"));
  CHECK(mentions(shell.run("check cases/registrar-us.csv").out, "ME 497"));
}

TEST_CASE("a Spanish Excel export has two professors, and keeps its section names") {
  Shell shell;
  const auto outcome = shell.run("solve cases/excel-spanish.csv --first");
  CHECK(outcome.code == 0);
  CHECK(mentions(outcome.out, "Cálculo,01,José Muñoz"));
  CHECK(read_semester(shell.path("cases/excel-spanish.csv")).professors.size() == 2);
}

TEST_CASE("a slip of am for pm names its row") {
  const auto outcome = Shell().run("check cases/am-pm-slip.csv");
  CHECK(outcome.code == 2);
  CHECK(mentions(outcome.err, "row 3, column end: \"12:15am\" ends before it starts"));
}

TEST_CASE("--column takes a column of any name") {
  Shell shell;
  shell.write("a.csv", "course,Titular,professor,schedule\nA,Ana,Eva,Mon 9-10\nB,Ana,Luis,Mon 9-10\n");
  CHECK(shell.run("check a.csv").code == 0);
  CHECK(shell.run("check a.csv --column professor=titular").code == 1);
  shell.run("export a.csv --column professor=Titular -o t.csv");
  CHECK(shell.run("check t.csv").code == 1);
  for (const std::string choice : {"professor", "colour=Titular", "program=Titulr"})
    CHECK(shell.run("check a.csv --column " + choice).code == 2);
}

}  // namespace
}  // namespace horario::test

// A write that fails, is killed or cannot succeed leaves the old files as they were.
#include <unistd.h>

#include "cli/interfering.hpp"

namespace horario::test {
namespace {

const std::string export_spring = "export datasets/spring-2020 datasets/published/spring-2020-catalog.csv";

TEST_CASE_FIXTURE(Interfering, "files: past a limit on size, no format replaces the old file") {
  const std::string term = " --term-start 2030-01-07 --term-end 2030-05-03 --time-zone UTC";
  const std::vector<std::pair<std::string, std::string>> commands{
      {"t.xlsx", export_spring}, {"t.csv", export_spring},        {"t.json", export_spring},
      {"t.html", export_spring}, {"t.ics", export_spring + term}, {"t.lp", "export datasets/spring-2020"}};
  for (const auto& [name, command] : commands) {
    write(name, "old");
    const std::string arguments = std::string(command).append(" -o ").append(name);
    INFO(arguments);
    CHECK(run(arguments, "ulimit -f 4 && TMPDIR=.").code == 2);
    CHECK(read(name) == "old");
  }
  CHECK(temporary_files().empty());
}

TEST_CASE_FIXTURE(Interfering,
                  "files: a workbook is refused when its packed form fits, and its parts do not") {
  REQUIRE(run(export_spring + " -o t.xlsx").code == 0);
  const std::string whole = read("t.xlsx");
  const std::string limit = "trap '' XFSZ && prlimit --fsize=" + std::to_string(whole.size() + 1);
  const auto outcome = run(export_spring + " -o t.csv -o t.xlsx", limit);
  CHECK(outcome.code == 2);
  CHECK(mentions(outcome.err, "TMPDIR"));
  CHECK((read("t.xlsx") == whole));
  CHECK(!std::filesystem::exists(path("t.csv")));
}

TEST_CASE_FIXTURE(Interfering,
                  "files: whichever write finds the disk full, the workbook is the old or whole") {
  if (!can_trace()) return;
  // Rows of one length let a lost piece leave the XML well-formed, and each length loses other pieces.
  // A piece that is lost from the middle of a long text changes no tag at all.
  for (const std::string note : {"", "x"}) {
    std::string rows = "course,days,start,end,note\nLong,,,," + std::string(20'000, 'y') + '\n';
    for (int course = 100; course < 400; ++course)
      rows.append("Course ").append(std::to_string(course)).append(" of 400,,,,").append(note).append("\n");
    write("many.csv", rows);
    REQUIRE(run("export many.csv -o whole.xlsx").code == 0);
    int refused = 0;
    for (int nth = 1; nth == 1 || mentions(read("trace"), "INJECTED"); ++nth) {
      CAPTURE(nth);
      write("t.xlsx", "old");
      const std::string fault = "error=ENOSPC:when=" + std::to_string(nth);
      const int code = run_with_fault("export many.csv -o t.xlsx", "write", fault).code;
      CHECK((code == 0 || code == 2));
      CHECK((read("t.xlsx") == (code == 0 ? read("whole.xlsx") : "old")));
      if (code == 2) ++refused;
    }
    CHECK(refused > 20);
  }
  CHECK(temporary_files().empty());
}

TEST_CASE_FIXTURE(Interfering, "files: an init that fails leaves no half of a semester") {
  if (!can_trace()) return;
  CHECK(run_with_fault("init new", "write", "error=ENOSPC:when=3").code == 2);
  CHECK(std::filesystem::is_empty(path("new")));
  run_with_fault("init new", "fsync", "signal=KILL");
  REQUIRE(!std::filesystem::is_empty(path("new")));
  CHECK(run("init new").code == 0);
}

TEST_CASE_FIXTURE(Interfering, "files: the next run clears what a killed one left") {
  if (!can_trace()) return;
  for (const std::string name : {"t.csv", "t.xlsx"}) {
    write(name, "old");
    run_with_fault("export a.csv -o " + name, "write", "signal=KILL");
    CHECK(read(name) == "old");
    REQUIRE(!temporary_files().empty());
    CHECK(run("export a.csv -o other.json").code == 0);
    CHECK(temporary_files().empty());
  }
}

TEST_CASE_FIXTURE(Interfering, "files: the temporary file of a live run is left alone") {
  if (!can_trace()) return;
  const std::string other_run = "'" HORARIO_BINARY "' export a.csv -o other.csv";
  CHECK(run_paused("export a.csv -o t.csv", "fsync", other_run).code == 0);
  CHECK(mentions(read("t.csv"), "Optics"));
  CHECK(read("other.csv") == read("t.csv"));
}

TEST_CASE_FIXTURE(Interfering, "files: an earlier release's temporary file goes once its process has") {
  const std::string live = write(".horario-" + std::to_string(getpid()) + "-0.tmp", "");
  const std::string users = write(".horario-notes.tmp", "");
  // Linux gives no process so high a number.
  const std::string dead = write(".horario-99999999-0.tmp", "");
  REQUIRE(run("export a.csv -o t.csv").code == 0);
  CHECK(std::filesystem::exists(live));
  CHECK(std::filesystem::exists(users));
  CHECK(!std::filesystem::exists(dead));
}

TEST_CASE_FIXTURE(Interfering, "files: what could not be written is refused before the search") {
  // The search would end with 1, and write nothing.
  const std::string impossible =
      "course,professor,days,start,end,note\nB,Ana,Mon,09:00,10:00,\nA,Ana,Mon,09:00,10:00,";
  write("long.csv", impossible + std::string(32'768, 'x') + '\n');
  write("fits.csv", impossible + std::string(32'766, 'x') + "é\n");
  CHECK(run("solve long.csv -o t.csv").code == 1);
  CHECK(run("solve fits.csv -o t.xlsx").code == 1);

  const auto outcome = run("solve long.csv -o t.csv -o t.xlsx");
  CHECK(outcome.code == 2);
  CHECK(mentions(outcome.err, "long.csv, row 3, column note"));
  CHECK(run("solve fits.csv -o t.xlsx", "TMPDIR=nowhere").code == 2);
  CHECK(run("solve fits.csv -o " + std::string(300, 'n') + ".csv").code == 2);
  // A comparison does not hold the column.
  CHECK(run("compare long.csv long.csv long.csv -o both.xlsx").code == 1);
}

TEST_CASE_FIXTURE(Interfering, "files: a cell that is too long for a workbook is named, and fits in CSV") {
  const auto outcome = run("solve cases/long-cell-loses-csv -o t.csv -o t.xlsx");
  CHECK(outcome.code == 2);
  CHECK(mentions(outcome.err, "sections.csv, row 2, column note"));
  CHECK(run("solve cases/long-cell-loses-csv --first -o t.csv").code == 0);
}

TEST_CASE_FIXTURE(Interfering, "files: text that a workbook escapes is not taken for damage") {
  write("odd.csv", "course,days,start,end,note\nA,Mon,09:00,10:00,\"a\r\nb\x01 <&> _x0041_\"\n");
  CHECK(run("export odd.csv -o t.xlsx").code == 0);
}

TEST_CASE_FIXTURE(Interfering, "files: a name that fits in the list does not fail in a grid") {
  write("long.csv", "course,days,start,end\n" + std::string(32'767, 'x') + ",Mon,09:00,10:00\n");
  REQUIRE(run("export long.csv -o t.xlsx").code == 0);
  CHECK(run("check long.csv t.xlsx").code == 0);
}

TEST_CASE_FIXTURE(Interfering, "files: a name that is not UTF-8 is compared as U+FFFD") {
  write("a\xF1o.csv", read("a.csv"));
  REQUIRE(run("compare a.csv a.csv a\xF1o.csv -o bad.xlsx -o bad.csv").code == 0);
  write("a\uFFFDo.csv", read("a.csv"));
  REQUIRE(run("compare a.csv a.csv a\uFFFDo.csv -o good.xlsx -o good.csv").code == 0);
  CHECK((read("bad.xlsx") == read("good.xlsx")));
  CHECK(read("bad.csv") == read("good.csv"));
}

}  // namespace
}  // namespace horario::test

// --style, and the figures in people's units, through the real binary.
#include <doctest/doctest.h>

#include "cli/shell.hpp"

namespace horario::test {
namespace {

/// Ana's three classes of two hours fill one day without lunch in packed.csv, and two days in eased.csv.
class TwoStyles : public Shell {
 public:
  TwoStyles() {
    std::filesystem::create_directory(path("s"));
    write("s/sections.csv",
          "course,professor,program,term,structure\nD,Eva,Q,1,Y\nA,Ana,P,1,X\nB,Ana,P,1,X\nC,Ana,P,1,X\n");
    write("s/blocks.csv",
          "structure,days,start,end\nX,Mon,10:00,12:00\nX,Mon,12:00,14:00\nX,Mon,14:00,16:00\n"
          "X,Tue,10:00,12:00\nY,Mon,10:00,12:00\n");
    write("s/settings.csv", settings);
    const std::string shared =
        "course,section,days,start,end\nD,1,Mon,10:00,12:00\nA,1,Mon,10:00,12:00\nB,1,Mon,12:00,14:00\n";
    write("packed.csv", shared + "C,1,Mon,14:00,16:00\n");
    write("eased.csv", shared + "C,1,Tue,10:00,12:00\n");
  }

  const std::string settings =
      "setting,value\nstrain per missed lunch,5000\nlunch from,12:00\nlunch to,3 pm\nlunch in minutes,30\n";
};

TEST_CASE_FIXTURE(TwoStyles, "--style overrides the setting, which overrides balanced, and ranks follow") {
  const auto ranked = [&](const std::string& option) {
    const auto json = run("compare s packed.csv eased.csv --json" + option).json();
    return json["style"].get<std::string>() + ' ' + json["timetables"][0]["rank"].dump();
  };
  CHECK(ranked("") == "balanced 2");
  CHECK(ranked(" --style compact") == "compact 1");
  write("s/settings.csv", settings + "style,compact\n");
  CHECK(ranked("") == "compact 1");
  CHECK(ranked(" --style balanced") == "balanced 2");
  CHECK(run("export s packed.csv --style compact -o t.html").code == 0);
  CHECK(mentions(read("t.html"), R"("style":"compact")"));
}

TEST_CASE_FIXTURE(TwoStyles, "a bad style, or one for the competition, is bad usage") {
  const auto bad = run("check s packed.csv --style tight");
  CHECK(bad.code == 2);
  CHECK(mentions(bad.err, "--style takes balanced or compact"));
  const auto competition =
      run("solve '" HORARIO_SOURCE_DIR "/tests/release/files/problem.xml' --style compact");
  CHECK(competition.code == 2);
  CHECK(mentions(competition.err, "--style does not apply"));
}

TEST_CASE_FIXTURE(TwoStyles, "JSON gives strain beside cost, and names who is worst off") {
  auto json = run("check s packed.csv --json").json();
  CHECK(json["strain"] >= 5000);
  CHECK(run("check s packed.csv --json --style compact").json()["strain"] == json["strain"]);
  auto& quality = json["quality"];
  CHECK(quality["all_professors"]["worst_off"]["professor"] == "Ana");
  CHECK(quality["all_cohorts"]["worst_off"]["program"] == "P");
  CHECK(quality["all_professors"]["week"]["days_without_lunch"] == 0.5);
  CHECK(quality["professors"][1]["week"]["longest_run_minutes"] == 360);
  CHECK(quality["spread"]["class_minutes"]["Mon"] == 480);
  CHECK(quality["spread"]["most_at_once"] == 2);

  auto solved = run("solve s --alternatives 2 --json -o t.csv").json();
  CHECK(solved["style"] == "balanced");
  CHECK(solved["strain"] == run("check s t-1.csv --json").json()["strain"]);
  CHECK(solved["alternatives"][1]["strain"] == run("check s t-2.csv --json").json()["strain"]);
}

TEST_CASE_FIXTURE(TwoStyles, "the summary and compare speak in people's units") {
  const auto packed = run("check s packed.csv").out;
  CHECK(mentions(packed, "and a strain of "));
  CHECK(mentions(packed, "Longest run 6h00; 0.5 days a week without lunch on average; worst off: Ana.\n"));
  CHECK(mentions(run("check s eased.csv").out,
                 "Mon 75%, Tue 25%, Wed 0%, Thu 0%, Fri 0%; at most 2 classes at once."));
  const auto compared = run("compare s packed.csv eased.csv").out;
  for (const char* part : {"longest run", "without lunch", "Class hours on Tuesday", "Most classes at once",
                           "Strain", "Worst off in #1: P term 1; Ana."})
    CHECK(mentions(compared, part));
}

TEST_CASE_FIXTURE(Shell, "the summary fits 100 columns, with seven days and a long name") {
  write("a.csv", "course,professor,days,start,end\nA," + std::string(70, 'a') +
                     ",Mon Tue Wed Thu Fri Sat Sun,07:00,22:00\n");
  const std::string summary = run("check a.csv").out;
  REQUIRE(mentions(summary, "Sun 14%"));
  std::istringstream lines(summary);
  for (std::string line; std::getline(lines, line);) CHECK(line.size() <= 100);
}

TEST_CASE_FIXTURE(TwoStyles, "a workbook's figures are not read back") {
  REQUIRE(run("export s packed.csv -o t.xlsx").code == 0);
  const auto checked = run("check t.xlsx");
  CHECK(checked.code == 0);
  CHECK(checked.err == "");
}

TEST_CASE_FIXTURE(Shell, "the starter's rooms, rules and settings change nothing until they are edited") {
  REQUIRE(run("init s").code == 0);
  REQUIRE(run("init s.xlsx").code == 0);
  const auto whole = run("solve s");
  CHECK(whole.code == 0);
  CHECK(!mentions(whole.err, "warning"));
  CHECK(run("solve s.xlsx").out == whole.out);
  for (const char* table : {"s/rooms.csv", "s/rules.csv", "s/settings.csv"})
    CHECK(std::filesystem::remove(path(table)));
  CHECK(run("solve s").out == whole.out);
}

}  // namespace
}  // namespace horario::test

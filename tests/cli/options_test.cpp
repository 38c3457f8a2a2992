// `horario options`, and the locks of a timetable's file.
#include <doctest/doctest.h>

#include "cli/shell.hpp"

namespace horario::test {
namespace {

/// Three hours on a Monday. Ana has Algebra and Waves; term 1 takes Algebra, Optics and Drawing.
struct Department : Shell {
  Department() {
    std::filesystem::create_directory(path("s"));
    write("s/blocks.csv",
          "structure,days,start,end\nh,Mon,08:00,09:00\nh,Mon,09:00,10:00\nh,Mon,10:00,11:00\nh,Mon,11:00,12:"
          "00\n");
    write("s/sections.csv",
          "course,section,professor,program,term,structure\n"
          "Algebra,1,Ana,P,1,h\nOptics,1,Bo,P,1,h\nDrawing,1,Cy,P,1,h\nWaves,1,Ana,P,2,h\n");
  }
  void place(const std::string& rows) { write("t.csv", "course,section,days,start,end,locked\n" + rows); }
};

}  // namespace

TEST_CASE_FIXTURE(Department, "options lists the free places first, and what would clear the others") {
  place(
      "Algebra,1,Mon,08:00,09:00,\nOptics,1,Mon,09:00,10:00,\nDrawing,1,Mon,11:00,12:00,yes\nWaves,1,Mon,09:"
      "00,10:00,\n");
  const Outcome outcome = run("options s t.csv algebra --json --style compact");
  CHECK(outcome.code == 0);
  const auto options = outcome.json()["options"];
  REQUIRE(options.size() == 4);
  CHECK(options[0]["meetings"][0]["start"] == "10:00");
  CHECK(options[0]["change"] == -60);
  CHECK(options[1]["change"] == 0);
  CHECK(options[2]["valid"] == false);
  CHECK(options[2]["violations"].size() == 2);
  CHECK(options[2]["clearing"]["moves"].size() == 2);
  CHECK(options[3]["clearing"]["status"] == "impossible");
  const std::string text = run("options s t.csv Algebra-1").out;
  CHECK(mentions(text, "Ana has Algebra-1 and Waves-1"));
  CHECK(mentions(text, "Cleared by 2 moves"));
  const Outcome unknown = run("options s t.csv Algebre");
  CHECK(unknown.code == 2);
  CHECK(mentions(unknown.err, "Try Algebra-1"));
}

TEST_CASE_FIXTURE(Department, "a clash of two others in its cohort does not block a section") {
  place(
      "Algebra,1,Mon,08:00,09:00,\nOptics,1,Mon,09:00,10:00,\nDrawing,1,Mon,09:00,10:00,\nWaves,1,Mon,11:00,"
      "12:00,\n");
  std::vector<std::string> free;
  for (const auto listed = run("options s t.csv Algebra --json").json();
       const auto& option : listed["options"])
    if (option["valid"]) free.push_back(option["meetings"][0]["start"]);
  std::sort(free.begin(), free.end());
  CHECK(free == std::vector<std::string>{"08:00", "10:00"});
  // Clearing a place moves what is in the way, and leaves that clash alone.
  const auto blocked = run("options s t.csv Waves --json").json()["options"].back();
  CHECK(blocked["meetings"][0]["start"] == "08:00");
  CHECK(blocked["clearing"]["moves"].size() == 1);
  CHECK(blocked["clearing"]["moves"][0]["course"] == "Algebra");
}

TEST_CASE_FIXTURE(Department, "locks are kept by solve --from, and by every format") {
  place(
      "Algebra,1,Mon,09:00,10:00,Sí\nOptics,1,Mon,09:00,10:00,\nDrawing,1,Mon,11:00,12:00,maybe\nWaves,1,Mon,"
      "09:00,10:00,no\n");
  for (const std::string file : {"o.csv", "o.xlsx", "o.json"}) {
    CAPTURE(file);
    const Outcome outcome = run("solve s --from t.csv --json -o " + file);
    CHECK(outcome.json()["moved"].size() == 2);  // Unlocked, Algebra alone would move.
    CHECK(mentions(outcome.err, "\"maybe\""));
    const Outcome again = run("solve s --json --from " + file);
    CHECK_FALSE(mentions(again.err, "warning"));
    CHECK(again.json()["timetable"][0]["locked"] == "yes");
    CHECK(again.json()["timetable"][1]["locked"] == "");
  }
  place("Algebra,1,Mon,09:00,10:00,yes\nOptics,1,Mon,09:00,10:00,yes\n");
  const Outcome clash = run("solve s --from t.csv");
  CHECK(clash.code == 1);
  CHECK(mentions(clash.err, "Unlock one"));
  place("Algebra,1,Tue,09:00,10:00,yes\n");
  CHECK(
      mentions(run("solve s --from t.csv").err, "which is no block of structure h, and it is locked there"));
}

TEST_CASE_FIXTURE(Department, "a semester's own column called locked passes through, and locks nothing") {
  write("s/sections.csv",
        "course,section,professor,structure,locked\nAlgebra,1,Ana,h,yes\nWaves,1,Ana,h,yes\n");
  place("Algebra,1,Mon,09:00,10:00,yes\nWaves,1,Mon,09:00,10:00,yes\n");
  const auto answer = run("solve s --from t.csv --json").json();
  CHECK(answer["moved"].size() == 1);
  CHECK(answer["timetable"][0]["locked"] == "yes");
}

}  // namespace horario::test

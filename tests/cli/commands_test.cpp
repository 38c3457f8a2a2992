// The real binary, run as a user runs it.
#include <doctest/doctest.h>

#include "cli/shell.hpp"

namespace horario::test {
namespace {

TEST_CASE_FIXTURE(Shell, "check: touching, nobody and cross-listed are valid") {
  for (const std::string name : {"touching", "nobody", "cross-listed"}) {
    CAPTURE(name);
    const auto outcome = run("check cases/" + name + ".csv --json");
    CHECK(outcome.code == 0);
    CHECK(outcome.json()["valid"] == true);
    CHECK(outcome.err.empty());
  }
}

TEST_CASE_FIXTURE(Shell, "check: one shared minute is a clash") {
  const auto outcome = run("check cases/one-minute.csv --json");
  CHECK(outcome.code == 1);
  const auto violations = outcome.json()["violations"];
  REQUIRE(violations.size() == 1);
  CHECK(violations[0]["kind"] == "professor");
  CHECK(violations[0]["sections"].size() == 2);
  CHECK(outcome.json().at("cost").is_null());
}

TEST_CASE_FIXTURE(Shell, "check: a published timetable's clash is told in words") {
  const auto outcome = run("check datasets/spring-2020 datasets/published/spring-2020-thesis-ip.csv");
  CHECK(outcome.code == 1);
  CHECK(mentions(outcome.out, "Professor 9 has Course 21-1 and Course 21-2 on Tuesday 12:00"));
}

TEST_CASE_FIXTURE(Shell, "a section with no time and no structure can be checked but not solved") {
  write("a.csv", "course\nOptics\n");
  const auto checked = run("check a.csv --json");
  CHECK(checked.code == 0);
  CHECK(checked.json()["unscheduled"].size() == 1);
  const auto solved = run("solve a.csv --json");
  CHECK(solved.code == 2);
  CHECK(mentions(solved.err, "a.csv, row 2, column structure"));
  CHECK(solved.json()["errors"][0]["row"] == 2);
}

TEST_CASE_FIXTURE(Shell, "solve: first-try needs no other file, and its timetable reads back") {
  const auto outcome = run("solve cases/first-try.csv --first -o t.csv -o t.json --json");
  REQUIRE(outcome.code == 0);
  CHECK(outcome.json()["status"] == "solved");
  CHECK(outcome.json()["timetable"].size() == 4);
  for (const std::string files :
       {"cases/first-try.csv t.csv", "cases/first-try.csv t.json", "t.csv", "t.json"}) {
    CHECK(run("check --json " + files).json()["cost"] == outcome.json()["cost"]);
  }
  CHECK(run("solve cases/first-try.csv --first").out.insert(0, "\xEF\xBB\xBF") == read("t.csv"));
}

TEST_CASE_FIXTURE(Shell, "solve: three-in-two blames Ana Ruiz's three sections") {
  const auto outcome = run("solve cases/three-in-two --json");
  const std::string count = "Ana Ruiz has 3 sections (rows 3, 6, 10), but only 2 blocks are open to them.";
  CHECK(outcome.code == 1);
  CHECK(mentions(outcome.err, count + '\n'));
  const auto json = outcome.json();
  CHECK(mentions(json["explanation"], count));
  CHECK(json["minimal"] == true);
  CHECK(json["conflict"] == nlohmann::json::parse(R"([{"course": "Course 2", "section": "1"},
      {"course": "Course 5", "section": "1"}, {"course": "Course 9", "section": "1"}])"));
  CHECK(json["suggestions"][0]["status"] == "solved");
}

TEST_CASE_FIXTURE(Shell,
                  "solve: a time limit or Ctrl-C ends a hopeless search and names the hardest sections") {
  std::string sections = "course,professor,structure\n";
  for (int i = 0; i < 60; ++i) sections += "Course " + std::to_string(i) + ",Ana Ruiz,3x50\n";
  write("a.csv", sections);
  const std::string hopeless = "solve a.csv --json --propagation fc --order mrv";
  for (const auto& outcome : {run(hopeless + " --time-limit 0.3"),
                              run(hopeless, "timeout --foreground --preserve-status -k 20 -s INT 1")}) {
    REQUIRE(outcome.code == 3);
    CHECK(outcome.json()["status"] == "unknown");
    CHECK_FALSE(outcome.json()["hardest"].empty());
    CHECK(mentions(outcome.err, "hardest to place"));
  }
}

TEST_CASE_FIXTURE(Shell, "solve: ids-differ is impossible, and nothing is written") {
  const auto outcome = run("solve cases/ids-differ -o t.csv --json");
  CHECK(outcome.code == 1);
  CHECK(outcome.json()["status"] == "impossible");
  CHECK(!std::filesystem::exists(path("t.csv")));
}

TEST_CASE_FIXTURE(Shell, "solve: uneven-block takes two rows") {
  CHECK(run("solve cases/uneven-block --first").out ==
        "course,section,professor,program,term,structure,days,start,end\n"
        "Optics,1,Ana Ruiz,P,1,A,Mon,07:00,08:00\n"
        "Optics,1,Ana Ruiz,P,1,A,Tue Thu,07:00,09:00\n"
        "Statics,1,Ana Ruiz,P,1,B,Mon,08:00,09:00\n");
}

TEST_CASE_FIXTURE(Shell, "solve: the instruction set does not change the bytes") {
  const auto portable = run("solve datasets/spring-2020 --first --seed 7 --isa portable");
  CHECK(portable.code == 0);
  CHECK(run("solve datasets/spring-2020 --first --seed 7").out == portable.out);
}

TEST_CASE_FIXTURE(Shell, "export converts, and loses no row") {
  CHECK(run("export cases/touching.csv -o t.json").code == 0);
  CHECK(run("export cases/touching.csv t.json -o t.csv").code == 0);
  CHECK(mentions(read("t.csv"), "Statics,1,Ana Ruiz,Tue,12:00,13:00\n"));
  CHECK(run("export cases/touching.csv t.csv -o t.csv").code == 2);
  write("more.csv", read("t.csv") + "Ethics,1,,Mon,07:00,08:00\n");
  CHECK(mentions(run("export cases/touching.csv more.csv -o u.csv").err, "more.csv, row 4"));
}

TEST_CASE_FIXTURE(Shell, "bad usage is exit 2, with a message") {
  write("a.csv", "course,structure\nOptics,3x50\n");
  for (const std::string line : {"",
                                 "frob",
                                 "solve",
                                 "solve a.csv b.csv",
                                 "solve a.csv --fir",
                                 "solve a.csv --seed=-1",
                                 "solve a.csv --isa neon",
                                 "solve a.csv --order best",
                                 "solve a.csv --propagation x",
                                 "solve a.csv --threads 0",
                                 "solve a.csv --time-limit nan",
                                 "solve a.csv -o a.csv",
                                 "solve a.csv -o t.doc",
                                 "solve a.csv -o",
                                 "solve ''",
                                 "check a.csv --first",
                                 "check a.csv absent.csv",
                                 "export a.csv",
                                 "compare a.csv",
                                 "compare a.csv a.csv",
                                 "solve a.csv --alternatives 0",
                                 "solve a.csv --alternatives 2 --first",
                                 "solve a.csv --from absent.csv"}) {
    CAPTURE(line);
    const auto outcome = run(line);
    CHECK(outcome.code == 2);
    CHECK(outcome.out.empty());
    CHECK(!outcome.err.empty());
  }
}

TEST_CASE_FIXTURE(Shell, "every help has an example that works") {
  // The later ones read the timetable of the first. That of `edit` would serve until it is stopped.
  for (const std::string command : {"", "solve", "check", "compare", "options", "export", "init"}) {
    CAPTURE(command);
    const auto help = run(command + " --help").out;
    const std::string lead = "Example:\n  horario ";
    REQUIRE(mentions(help, lead));
    const auto example = help.substr(help.find(lead) + lead.size());
    const auto line = example.substr(0, example.find('\n'));
    // The published catalog in the example of compare has clashes.
    CHECK(run(line + (line.starts_with("solve") ? " --first" : "")).code == (command == "compare" ? 1 : 0));
  }
  CHECK(run("--version").out.starts_with("horario "));
}

}  // namespace
}  // namespace horario::test

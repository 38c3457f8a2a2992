// The flags, exit codes and JSON keys that scripts written for 0.1.0 rely on. More may be added.
#include <doctest/doctest.h>

#include "cli/shell.hpp"
#include "release/released.hpp"

namespace horario::test {
namespace {

struct Script : Shell {
  Script() {
    for (const char* name : {"times", "impossible", "written", "problem.xml"})
      std::filesystem::create_symlink(released(name), path(name));
    write("clash.csv",
          "course,section,days,start,end\nOptics,1,Mon,08:00,09:00\nAlgebra,1,Mon,08:00,09:00\n");
  }

  nlohmann::json json(const std::string& arguments, int code) {
    const Outcome outcome = run(arguments + " --json");
    INFO(arguments, ": ", outcome.err);
    REQUIRE(outcome.code == code);
    return outcome.json();
  }
};

/// Those of `keys`, parted by spaces, that `object` lacks.
std::string lacking(const nlohmann::json& object, const std::string& keys) {
  std::istringstream words(keys);
  std::string absent;
  for (std::string key; words >> key;)
    if (!object.contains(key)) absent += key + ' ';
  return absent;
}

TEST_CASE("0.1.0: flags and exit codes") {
  const std::string term = " --term-start 2030-01-07 --term-end 2030-05-03 --time-zone UTC";
  const std::vector<std::pair<std::string, int>> cases{
      {"--version", 0},
      {"--help", 0},
      {"help solve", 0},
      {"check -h", 0},
      {"init new", 0},
      {"init next.xlsx --from written/times.csv", 0},
      {"solve times --first --seed 3 --threads 2 -o a.csv --output a.html -o a.xlsx -o a.json", 0},
      {"solve times --time-limit 0.5 --propagation fc --order mrv --isa portable", 0},
      {"solve times --from written/times.csv", 0},
      {"solve times --alternatives 2 -o b.csv", 0},
      {"check times b-2.csv --column professor=professor", 0},
      {"solve times --first --professor 'Ana Ruiz' -o a.ics" + term, 0},
      {"solve times --first --cohort 'Physics 1'", 0},
      {"compare times a.csv b-1.csv -o both.html", 0},
      {"export times a.csv --cohort 'Physics 1' -o b.ics" + term, 0},
      {"export times a.csv --professor 'Ana Ruiz'", 0},
      {"export times -o model.lp", 0},
      {"solve problem.xml --first --seed 3 --threads 2 --time-limit 5 -o s.xml -o s.html", 0},
      {"export problem.xml s.xml -o t.html", 0},
      {"solve impossible", 1},
      {"check impossible clash.csv", 1},
      {"compare impossible clash.csv clash.csv", 1},
      {"init new", 2},
      {"solve absent", 2},
      {"solve times --firs", 2},
      {"solve times --time-limit 0", 3}};
  Script script;
  for (const auto& one : cases) {
    CAPTURE(one.first);
    CHECK(script.run(one.first).code == one.second);
  }
}

TEST_CASE("0.1.0: the JSON of solve") {
  Script script;
  const std::string always = "status cost optimal seconds nodes timetable quality ";
  script.write("old.csv", "course,section,days,start,end\nOptics,1,Fri,08:00,09:30\n");
  auto solved = script.json("solve times --from old.csv --alternatives 2", 0);
  CHECK(solved["status"] == "solved");
  CHECK(lacking(solved, always + "moved fewest_moves alternatives no_more_alternatives") == "");
  CHECK(lacking(solved["timetable"][0], "course section professor days start end room note") == "");
  CHECK(lacking(solved["alternatives"][0], "cost difference timetable") == "");
  CHECK(lacking(solved["moved"][0], "course section old new") == "");
  CHECK(lacking(solved["moved"][0]["new"], "meetings room") == "");
  CHECK(lacking(solved["moved"][0]["old"]["meetings"][0], "days start end") == "");

  auto& quality = solved["quality"];
  CHECK(lacking(quality, "violations untakeable cost all_cohorts all_professors cohorts professors") == "");
  CHECK(lacking(quality["all_cohorts"], "broken week") == "");
  CHECK(lacking(quality["cohorts"][0], "program term violations untakeable week cost") == "");
  CHECK(lacking(quality["professors"][0], "professor violations untakeable week cost") == "");
  CHECK(lacking(quality["all_professors"]["week"],
                "idle_hours longest_gap_minutes days earliest_start latest_end") == "");

  auto impossible = script.json("solve impossible", 1);
  CHECK(impossible["status"] == "impossible");
  CHECK(lacking(impossible, always + "explanation conflict involved minimal suggestions") == "");
  CHECK(lacking(impossible["conflict"][0], "course section") == "");
  CHECK(lacking(impossible["suggestions"][0], "change status") == "");

  auto unknown = script.json("solve times --time-limit 0", 3);
  CHECK(unknown["status"] == "unknown");
  CHECK(lacking(unknown, always + "explanation hardest") == "");

  auto competition = script.json("solve problem.xml", 0);
  CHECK(lacking(competition, always) == "");
  CHECK(competition["cost"].is_number_integer());
  CHECK(lacking(competition["timetable"][0], "course section days start length weeks room students") == "");
  CHECK(lacking(competition["quality"], "violations cost time room distribution student_conflicts") == "");
}

TEST_CASE("0.1.0: the JSON of check, compare and errors") {
  Script script;
  const std::string keys = "valid cost violations unscheduled quality";
  auto checked = script.json("check impossible clash.csv", 1);
  CHECK(lacking(checked, keys) == "");
  CHECK(checked["cost"].is_null());
  CHECK(checked["violations"][0]["kind"] == "professor");
  CHECK(lacking(checked["violations"][0], "kind message sections") == "");
  CHECK(lacking(checked["violations"][0]["sections"][0], "course section") == "");
  CHECK(lacking(script.json("check problem.xml written/solution.xml", 0), keys) == "");
  CHECK(lacking(script.json("compare times written/times.csv written/times.json", 0)["timetables"][1],
                "file rank valid cost quality") == "");
  CHECK(lacking(script.json("solve absent", 2)["errors"][0], "file row column value fix message") == "");
}

}  // namespace
}  // namespace horario::test

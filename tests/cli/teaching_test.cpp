// Labs, electives, students, candidates, travel and partial timetables, as a user meets them.
#include <doctest/doctest.h>

#include <map>
#include <string>
#include <utility>

#include "cli/shell.hpp"

namespace horario::test {
namespace {

const std::string faculty = "datasets/craft-faculty";

/// Writes each table into the folder `s`.
void write_tables(Shell& shell, std::initializer_list<std::pair<const char*, const char*>> tables) {
  std::filesystem::remove_all(shell.path("s"));
  std::filesystem::create_directory(shell.path("s"));
  for (const auto& [name, text] : tables) shell.write(std::string("s/") + name + ".csv", text);
}

TEST_CASE("teaching: the faculty is solved with no conflict, and every format reads back") {
  Shell shell;
  const auto answer = shell.run("solve " + faculty + " --json -o t.xlsx -o t.json -o t.csv").json();
  REQUIRE(answer["status"] == "solved");
  CHECK(answer["student_conflicts"] == 0);
  std::map<std::string, int> seated;
  for (const auto& row : answer["enrolments"])
    seated[row["course"].get<std::string>()] += row["count"].get<int>();
  CHECK(seated["Materials"] == 64);
  CHECK(seated["Glass Lab"] == 43);
  REQUIRE(!answer.at("quality").at("professors").empty());
  for (const auto& professor : answer["quality"]["professors"]) CHECK(professor["hours"].get<double>() <= 9);
  for (const std::string file : {"t.xlsx", "t.json", "t.csv"}) {
    const Outcome checked = shell.run("check " + faculty + " --json " + file);
    CHECK(checked.json()["cost"] == answer["cost"]);
    CHECK(mentions(checked.err, "lists no enrolments") == (file == "t.csv"));
  }
  const auto again = shell.run("solve " + faculty + " --json --from t.xlsx").json();
  CHECK(again.at("moved").empty());
  CHECK(again["enrolments"] == answer["enrolments"]);
  CHECK(shell.run("check t.csv").code == 0);
}

TEST_CASE("teaching: enrolments that were edited are judged as they stand") {
  Shell shell;
  write_tables(
      shell,
      {{"sections",
        "course,section,size,goes with,days,start,end\nA,1,1,,Mon,09:00,10:00\nA,2,1,,Mon,10:00,11:00\n"
        "L,1,,A-1,Mon,10:00,11:00\nL,2,,A-2,Mon,09:00,10:00\n"},
       {"students", "student,course\nX,A\nY,A; L\nX,L\n"}});
  CHECK(shell.run("check s --json").json()["student_conflicts"] == 0);
  REQUIRE(shell.run("export s -o t.json").code == 0);
  auto file = nlohmann::json::parse(shell.read("t.json"));
  for (auto& row : file["enrolments"])
    if (row["course"] == "A") row["section"] = "1";
  shell.write("t.json", file.dump());
  const auto report = shell.run("check s t.json --json").json();
  CHECK(report["counts"] == nlohmann::json{{"enrolment", 1}, {"seats", 1}});
  CHECK(report["student_conflicts"] == 1);
}

TEST_CASE("teaching: too few seats are counted, and a partial timetable seats the rest") {
  Shell shell;
  write_tables(shell, {{"sections",
                        "course,section,structure,size,goes "
                        "with\nA,1,1x60,30,\nA,2,1x60,10,\nL,1,1x60,10,A-1\nL,2,1x60,30,A-2\n"},
                       {"students", "student,course,count\nFirst year,A; L,25\n"}});
  const Outcome whole = shell.run("solve s");
  CHECK(whole.code == 1);
  CHECK(mentions(whole.err,
                 "25 students ask for A and L, but the sections that go with each other can seat only 20"));
  CHECK(mentions(whole.err, "from 10 to 15"));
  CHECK(mentions(whole.err, "--partial"));
  const Outcome part = shell.run("solve s --partial --json");
  CHECK(part.code == 1);
  CHECK(part.json().at("unplaced").empty());
  CHECK(mentions(part.err, "5 students have no seat in A."));
}

TEST_CASE("teaching: a partial timetable names what it leaves out, and keeps what an old one had") {
  Shell shell;
  write_tables(shell, {{"sections", "course,professor,structure\nNew,P,A\nOld,P,A\nOlder,P,A\n"},
                       {"blocks", "structure,days,start,end\nA,Mon,09:00,10:00\nA,Mon,10:00,11:00\n"}});
  shell.write("old.csv", "course,days,start,end\nOld,Mon,10:00,11:00\nOlder,Mon,09:00,10:00\n");
  const Outcome outcome = shell.run("solve s --partial --from old.csv --json -o t.csv -o t.html -o t.xlsx");
  const auto answer = outcome.json();
  CHECK(outcome.code == 1);
  CHECK(answer["most_placed"] == true);
  CHECK(answer.at("moved").empty());
  REQUIRE(answer["unplaced"].size() == 1);
  CHECK(answer["unplaced"][0]["course"] == "New");
  CHECK(mentions(answer["unplaced"][0]["reason"], "only 2 blocks"));
  CHECK(shell.run("check s t.csv --json").json()["counts"] == nlohmann::json{{"missing", 1}});
  CHECK(shell.run("solve s --partial --time-limit 0 --json").json()["unplaced"].size() == 1);
  CHECK(shell.run("solve cases/first-try.csv --partial --json").json().at("unplaced").empty());
}

TEST_CASE("teaching: each term of a sum has its own day and room, and all have one candidate") {
  Shell shell;
  write_tables(shell, {{"sections", "course,candidates,structure\nA,P; Q,1x60+1x60+1x60\n"},
                       {"rooms", "room,capacity\nX,9\nY,9\n"},
                       {"unavailable",
                        "room,professor,course,days,from,to\nX,,,Mon,07:00,22:00\nY,,,Tue,07:00,22:00\n,P,,"
                        "Fri,07:00,22:00\n,,A,Wed Thu,07:00,22:00\n"}});
  const auto rows = shell.run("solve s --json -o t.csv").json()["timetable"];
  std::map<std::string, std::string> rooms;
  for (const auto& row : rows) {
    CHECK(row["professor"] == "Q");
    rooms[row["days"]] = row["room"];
  }
  CHECK(rooms.size() == 3);
  CHECK(rooms["Mon"] + rooms["Tue"] == "YX");
  CHECK(shell.run("check s t.csv").code == 0);
}

TEST_CASE("teaching: a sum that is left out is one row and one violation, and reads back") {
  Shell shell;
  write_tables(shell,
               {{"sections", "course,professor,structure,note\nA,P,2x50+1x120,first\nB,Q,1x60,second\n"},
                {"unavailable", "professor,days,from,to\nP,Tue Wed Thu Fri,07:00,22:00\n"}});
  const auto solved = shell.run("solve s --partial --json -o t.csv -o t.xlsx -o t.json -o t.html");
  CHECK(solved.code == 1);
  CHECK(mentions(solved.err, "1 of 2 sections placed"));
  const auto rows = solved.json()["timetable"];
  REQUIRE(rows.size() == 2);
  CHECK(rows[0]["structure"] == "2x50+1x120");
  for (const std::string file : {"t.csv", "t.xlsx", "t.json"}) {
    CAPTURE(file);
    const auto checked = shell.run("check s " + file + " --json").json();
    CHECK(checked.at("counts") == nlohmann::json{{"missing", 1}});
    CHECK(checked.at("quality").at("untakeable") == 1);
    CHECK(shell.run("check " + file + " --json").json()["unscheduled"].size() == 1);
    CHECK(shell.run("solve " + file + " --json").json()["timetable"].size() == 3);
  }
  const std::string page = shell.read("t.html");
  CHECK(mentions(page.substr(page.find(R"("course":"B")"), 200), "second"));
  REQUIRE(shell.run("init next --from t.csv").code == 0);
  CHECK(mentions(shell.read("next/sections.csv"), "first,2x50+1x120"));
  CHECK(mentions(shell.read("next/sections.csv"), "second,1x60"));
}

TEST_CASE("teaching: a sum that is placed in part asks only for its other terms") {
  Shell shell;
  write_tables(shell, {{"sections", "course,section,structure\nA,1,1x60+1x120+1x60\n"}});
  shell.write("half.csv", "course,section,days,start,end\nA,1,Mon,09:00,11:00\n");
  const auto violations = shell.run("check s half.csv --json").json()["violations"];
  REQUIRE(violations.size() == 1);
  CHECK(violations[0]["message"] == "A-1 has a time for only some of its meetings");
  shell.run("export s half.csv -o t.csv");
  CHECK(mentions(shell.read("t.csv"), "A,1,1x60+1x60,,,"));
  CHECK(shell.run("solve t.csv --json").json()["timetable"].size() == 3);
}

TEST_CASE("teaching: a calendar leaves out holidays and the other weeks") {
  Shell shell;
  write_tables(shell, {{"sections", "course,weeks,days,start,end\nA,even,Mon,09:00,10:00\n"},
                       {"holidays", "date,until\n2027-02-01,\n"}});
  REQUIRE(shell.run("export s -o a.ics --term-start 2027-01-11 --term-end 2027-02-21 --time-zone UTC").code ==
          0);
  const std::string calendar = shell.read("a.ics");
  for (const char* line : {"DTSTART;TZID=UTC:20270118", "COUNT=5", "EXDATE;TZID=UTC:20270125",
                           "EXDATE;TZID=UTC:20270201", "EXDATE;TZID=UTC:20270208"})
    CHECK(mentions(calendar, line));
}

TEST_CASE("teaching: a mistake in any new column is named") {
  Shell shell;
  write_tables(shell, {{"sections",
                        "course,section,program,term,structure,goes "
                        "with\nGlass,1,P,1,1x60,\nLab,1,P,1,1x60,Glass-2\nLab,2,P,1,1x60,Lab-1\n"},
                       {"cohorts", "program,term,course,group,take\nP,1,Glass,G,2\n"},
                       {"students", "student,course,count\nX,Glas,many\n"},
                       {"travel", "building,other building,minutes\nA,B,soon\n"},
                       {"holidays", "date,until\n3/4/2027,\n2027-03-04,2027-03-01\n"},
                       {"unavailable",
                        "program,term,course,days,from,to\nQ,1,,Mon,09:00,10:00\nP,1,Lab,Mon,09:00,10:00\n"},
                       {"rules", "rule,program\nback to back,P\n"}});
  const auto answer = shell.run("solve s --json").json();
  std::string places;
  for (const auto& error : answer["errors"])
    places += error["column"].get<std::string>() + '=' + error["value"].get<std::string>() + ';';
  CHECK(places ==
        "take=2;date=3/4/2027;until=2027-03-01;rule=back to back;goes with=Glass-2;goes "
        "with=Lab-1;count=many;course=Glas;minutes=soon;program=Q;course=Lab;");
}

TEST_CASE("teaching: files and columns that only share a new name are left alone, with a warning") {
  Shell shell;
  write_tables(shell, {{"sections",
                        "course,section,structure,size,candidates,goes with\nA,1,1x60,about 9,35,the blue "
                        "folder\nA,2,1x60,,,\n"},
                       {"cohorts", "program,term,course,group\nP,1,A,2\n"},
                       {"students", "name,email\nX,x\n"},
                       {"travel", "\"unclosed\n"},
                       {"holiday", "date\n2027-01-01\n"}});
  const Outcome outcome = shell.run("solve s --json -o s/holidays.csv");
  REQUIRE(outcome.code == 0);
  CHECK(outcome.json()["timetable"][0]["candidates"] == "35");
  CHECK(!outcome.json().contains("enrolments"));
  for (const char* warning : {"holds numbers", "names no section", "no students table", "no travel table",
                              "like the holidays table"})
    CHECK(mentions(outcome.err, warning));
}

}  // namespace

}  // namespace horario::test

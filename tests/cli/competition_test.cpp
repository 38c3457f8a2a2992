#include <doctest/doctest.h>

#include "cli/shell.hpp"
#include "support/edited.hpp"

namespace horario::test {
namespace {

// The lab is listed before its parent. Its cheaper time is too close to the lecture for the walk.
constexpr const char* small_problem =
    "\xef\xbb\xbf"
    R"xml(<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE problem SYSTEM "absent.dtd">
<problem name="a &amp; b" nrDays="2" slotsPerDay="288" nrWeeks="2">
<optimization time="2" room="3" distribution="5" student="100"/>
<rooms><room id="1"><travel room="2" value="3"/></room>
<room id="2"><unavailable days="01" start="0" length="288" weeks="01"/></room></rooms>
<courses><course id="1"><config id="1"><subpart id="1">
<class id="lab" limit="1" parent="talk"><room id="2" penalty="0"/>
<time days="10" start="112" length="10" weeks="11" penalty="0"/>
<time days="10" start="113" length="10" weeks="11" penalty="4"/>
<time days="01" start="113" length="10" weeks="11" penalty="0"/></class></subpart><subpart id="2">
<class id="talk" limit="2"><room id="1" penalty="1"/>
<time days="10" start="100" length="10" weeks="10" penalty="0"/></class></subpart></config></course></courses>
<distributions><distribution type="MaxDayLoad(15)" penalty="3"><class id="lab"/><class id="talk"/></distribution></distributions>
<students><student id="ana"><course id="1"/></student></students>
</problem>)xml";

TEST_CASE("a missing penalty is 0, and a solution inside a problem is passed over") {
  Shell shell;
  const auto solved = [&](const char* old, const char* changed) {
    shell.write("p.xml", edited(small_problem, old, changed));
    auto outcome = shell.run("solve p.xml --json");
    REQUIRE(outcome.code == 0);
    return outcome;
  };
  CHECK(solved(R"( penalty="1")", "").json()["quality"]["room"] == 0);
  CHECK(solved(R"( penalty="4")", "").json()["quality"]["time"] == 0);
  CHECK(mentions(solved(R"( penalty="3")", "").err, "has no effect"));
  const auto inside =
      solved("</problem>", R"(<solution><class id="lab"><student id="ana"/></class></solution></problem>)");
  CHECK(mentions(inside.err, "<solution> inside the problem is not read"));
  CHECK(inside.json()["timetable"].size() == 2);
}

TEST_CASE("a problem of the competition is solved, checked and shown") {
  Shell shell;
  shell.write("p.xml", small_problem);
  const auto solved = shell.run("solve p.xml -o s.xml -o s.html --json");
  REQUIRE(solved.code == 0);
  constexpr int cost = 2 * 4 + 3 * 1 + 5 * (5 * 3 / 2);
  CHECK(solved.json()["cost"] == cost);
  CHECK(solved.json()["timetable"][0]["start"] == 113);
  CHECK(shell.run("check p.xml s.xml --json").json()["cost"] == cost);
  CHECK(shell.run("solve p.xml").out == shell.read("s.xml"));
  CHECK(shell.run("export p.xml s.xml -o again.html").code == 0);
  CHECK(shell.read("again.html") == shell.read("s.html"));
  CHECK(mentions(shell.read("s.html"), R"("name":"Room 2","sections":[0])"));

  const auto judged = [&](const char* old, const char* changed) {
    shell.write("t.xml", edited(shell.read("s.xml"), old, changed));
    return shell.run("check p.xml t.xml --json").json();
  };
  CHECK(judged("113", "112")["quality"]["student_conflicts"] == 1);
  CHECK(judged("113", "114")["violations"][0]["kind"] == "time");
  CHECK(judged(R"(room="2")", R"(room="1")")["violations"][0]["kind"] == "room");
  CHECK(judged(R"(days="10")", R"(days="01")")["violations"][0]["kind"] == "unavailable");
  CHECK(judged(R"(<student id="ana"/>)", "")["violations"][0]["kind"] == "enrolment");
  CHECK(shell.run("check p.xml t.xml").code == 1);
  CHECK(judged("<student", R"(<student id="ana"/><student)")["cost"] == cost);
  CHECK(judged("ana", "eva")["errors"][0]["value"] == "eva");

  shell.write("full.xml", edited(small_problem, R"(limit="1")", R"(limit="0")"));
  CHECK(shell.run("check full.xml s.xml --json").json()["violations"][0]["kind"] == "limit");
  const auto full = shell.run("solve full.xml --json");
  CHECK(full.code == 1);
  CHECK(full.json()["status"] == "impossible");
}

/// Two classes in one room. Each has the times that start at `starts`, and the later cost more.
std::string two_classes(const std::vector<int>& starts) {
  std::string xml = R"(<problem name="two" nrDays="1" slotsPerDay="288" nrWeeks="1">
<optimization time="1" room="1" distribution="1" student="1"/><rooms><room id="Hall"/></rooms><courses>)";
  for (const std::string id : {"a", "b"}) {
    xml += "<course id='" + id + "'><config id='1'><subpart id='1'><class id='" + id +
           "' limit='1'><room id='Hall' penalty='0'/>";
    for (const int start : starts)
      xml += "<time days='1' weeks='1' length='10' start='" + std::to_string(start) + "' penalty='" +
             std::to_string(start / 10) + "'/>";
    xml += "</class></subpart></config></course>";
  }
  return xml + "</courses></problem>";
}

constexpr const char* both_at_30 = R"(<solution><class id="a" days="1" weeks="1" start="30" room="Hall"/>
<class id="b" days="1" weeks="1" start="30" room="Hall"/></solution>)";

TEST_CASE("the competition takes the options of the search, and spares the old solution") {
  Shell shell;
  shell.write("p.xml", two_classes({10, 20, 30}));
  shell.write("old-1.xml", both_at_30);
  CHECK(shell.run("solve p.xml --propagation ac --order mrv --isa portable --json").json()["cost"] == 3);
  CHECK(shell.run("solve p.xml --from old-1.xml -o old-1.xml").code == 2);
  CHECK(shell.run("solve p.xml --from old-1.xml --alternatives 2 -o old.xml").code == 2);
  CHECK(shell.read("old-1.xml") == both_at_30);

  auto one = shell.run("solve p.xml --alternatives 1 -o out.xml -o all.html --json").json();
  CHECK(one["alternatives"][0]["timetable"] == one["timetable"]);
  CHECK(shell.run("check p.xml out-1.xml").code == 0);
  CHECK(mentions(shell.read("all.html"), "Solution 1"));
}

TEST_CASE("a solution of the competition is mended with the fewest moves") {
  Shell shell;
  shell.write("p.xml", two_classes({10, 20, 30}));
  shell.write("old.xml", both_at_30);
  const auto mended = shell.run("solve p.xml --from old.xml -o new.xml --json");
  REQUIRE(mended.code == 0);
  auto json = mended.json();
  CHECK(json["cost"] == 4);
  CHECK(json["fewest_moves"] == true);
  REQUIRE(json["moved"].size() == 1);
  CHECK(json["moved"][0]["old"]["start"] == 30);
  CHECK(json["moved"][0]["new"]["start"] == 10);
  CHECK(mentions(mended.err, "1 class moved, proved to be the fewest"));
  CHECK(mentions(shell.run("solve p.xml --from new.xml").err, "No class moved"));
}

TEST_CASE("alternatives of the competition go to numbered files and one page") {
  Shell shell;
  shell.write("p.xml", two_classes({10, 20, 30, 40}));
  auto json = shell.run("solve p.xml --alternatives 2 -o out.xml -o all.html --json").json();
  REQUIRE(json["alternatives"].size() == 2);
  CHECK(json["alternatives"][0]["cost"] == 3);
  CHECK(json["no_more_alternatives"].is_boolean());
  CHECK(shell.run("check p.xml out-2.xml --json").json()["cost"] == json["alternatives"][1]["cost"]);
  CHECK(shell.read("out-1.xml") != shell.read("out-2.xml"));
  CHECK(mentions(shell.read("all.html"), "Solution 2"));
}

TEST_CASE("an impossible problem of the competition is proved so, with its classes and room") {
  Shell shell;
  shell.write("p.xml", two_classes({10, 15}));
  const auto outcome = shell.run("solve p.xml --json");
  REQUIRE(outcome.code == 1);
  CHECK(outcome.json()["conflict"].size() == 2);
  CHECK(outcome.json()["minimal"] == true);
  CHECK(mentions(outcome.err, "Hall"));
}

TEST_CASE("a bad problem of the competition is refused with its line, attribute and value") {
  Shell shell;
  const std::vector<std::array<const char*, 3>> cases{
      {R"(nrWeeks="2")", R"(nrWeeks="65")", R"(line 3, attribute nrWeeks: "65")"},
      {R"(nrDays="2")", R"(nrDays="8")", R"(line 3, attribute nrDays: "8")"},
      {R"(travel room="2")", R"(travel room="9")", R"(line 5, attribute room: "9")"},
      {R"(weeks="01")", R"(weeks="0x")", R"(line 6, attribute weeks: "0x")"},
      {R"(parent="talk")", R"(parent="none")", R"(line 8, attribute parent: "none")"},
      {R"(limit="2")", R"(limit="2" parent="lab")", "cycle"},
      {R"(<room id="1" penalty="1"/>)", "", R"(line 12, attribute id: "talk" is a class with no <room>)"},
      {R"(<time days="10" start="100" length="10" weeks="10" penalty="0"/>)", "", "with no <time>"},
      {"MaxDayLoad(15)", "MaxLoad(15)", "is no type of distribution"},
      {"MaxDayLoad(15)", "MaxBlock(15)", "MaxBlock(2,6)"},
      {R"(<class id="lab"/>)", R"(<class id="lab"><time/></class>)", "is not an element of <class>"},
      {R"(SYSTEM "absent.dtd")", R"([<!ENTITY a "b">])", "declares entities"},
      {"</problem>", "", "not well-formed XML at line 16"},
  };
  for (const auto& [old, changed, message] : cases) {
    shell.write("p.xml", edited(small_problem, old, changed));
    const auto outcome = shell.run("solve p.xml");
    INFO(outcome.err);
    CHECK(outcome.code == 2);
    CHECK(mentions(outcome.err, message));
  }
}

TEST_CASE("what does not apply to the competition is refused, and no input is overwritten") {
  Shell shell;
  shell.write("p.xml", small_problem);
  CHECK(mentions(shell.run("solve p.xml --cohort A").err, "--cohort does not apply"));
  CHECK(mentions(shell.run("solve p.xml -o s.csv").err, ".xml or .html"));
  CHECK(mentions(shell.run("check p.xml").err, "name a solution"));
  CHECK(mentions(shell.run("check p.xml p.xml").err, "<solution>"));
  CHECK(mentions(shell.run("compare p.xml a.xml b.xml").err, "only by solve, check and export"));
  CHECK(shell.run("solve p.xml -o ./p.xml").code == 2);
  CHECK(shell.read("p.xml") == small_problem);
}

}  // namespace
}  // namespace horario::test

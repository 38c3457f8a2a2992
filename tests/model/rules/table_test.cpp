// The rules table, from its cells to costs that were worked out by hand.
#include <doctest/doctest.h>

#include <horario/model.hpp>

#include "model/io/scratch.hpp"

namespace horario::test {
namespace {

Semester read_with_rules(const std::string& rows) {
  Scratch files;
  files.write("sections.csv",
              "course,section,professor,program,term,days,start,end,weeks,meets with\n"
              "A,1,Ana,P,1,Mon Wed,09:00,11:00,,x\n"
              "B,1,Ana,P,1,Mon,11:10,13:10,,\n"
              "B,2,Eva,P,1,Tue,09:00,10:00,,\n"
              "C,1,Ana,,,Mon Wed,09:00,11:00,,x\n"
              "D,1,Luz,,,Mon,10:00,12:00,1-8,\n"
              "E,1,Luz,,,Mon,10:00,13:00,9-16,\n");
  files.write("rules.csv", "rule,courses,professor,program,term,amount,from,to,cost\n" + rows + '\n');
  return read_semester(files.folder(), Purpose::solve);
}

}  // namespace

TEST_CASE("each house rule costs what its definition says, and is a violation if it has no cost") {
  const std::pair<std::string, double> cases[] = {
      {"apart,A; B; D,,,,,,,", 2},
      {"apart,A; C,,,,,,,", 0},
      {"apart,D; E,,,,,,,", 0},
      {"same days,A; B,,,,,,,", 1},
      {"different days,,,P,1,,,,", 1},
      {"different days,B-1; B-2,,,,,,,", 0},
      {"same start,,Ana,,,,,,", 2},
      {"before,A; B,,,,,,,", 0},
      {"before,B; A,,,,,,,", 2},
      {"minimum gap,A; B,,,,10,,,", 0},
      {"minimum gap,A; B,,,,11,,,", 1},
      {"at most N days,A; B,,,,1,,,", 2},
      {"at most N days,,,P,,2,,,", 1},
      {"at most N hours a day,,Ana,,,1.5,,,", 3},
      {"at most N hours a day,,Luz,,,2,,,", 1},
      {"At most n hours in a row,,Ana,,,3,,,", 70.0 / 60},
      {"lunch break,,,P,1,50,12:00,2 pm,", 0},
      {"lunch break,,,P,1,51,12:00,14:00,", 1},
      // A and B-2 fill three mornings; B-1 falls on one of them.
      {"lunch break,,,P,1,200,09:00,13:10,", 3},
      {"at most N hours a day,,,P,1,0.5,,,", 5},
  };
  const double base = check(read_with_rules("")).cost.value();
  for (const auto& entry : cases) {
    CAPTURE(entry.first);
    CHECK(check(read_with_rules(entry.first + "60")).cost.value() ==
          doctest::Approx(base + 60 * entry.second));
    const Report hard = check(read_with_rules(entry.first));
    CHECK(hard.valid() == (entry.second == 0));
    for (const Violation& violation : hard.violations) {
      CHECK(violation.kind == "rule");
      CHECK(violation.message.find("(rules, row 2)") != std::string::npos);
    }
  }
}

TEST_CASE("a missing, superfluous or unknown cell of a rule is an error at its place") {
  CHECK(places_of_errors([] {
          read_with_rules(
              "together,A; B\napart,A\napart,A; Z\napart,B; B-1\napart,A; B,Ana,P\napart,A; B,,,,5\n"
              "minimum gap,A; B\nat most N days,,Ana,,,8\nbefore,,Ana\napart,,,P,2\n"
              "lunch break,,Ana,,,60,12:00,2:00\nlunch break,,Ana,,,60,12:00,12:30\napart,,Ana,,1");
        }) ==
        "rules.csv:2:rule:together\nrules.csv:3:courses:A\nrules.csv:4:courses:Z\nrules.csv:5:courses:B-1\n"
        "rules.csv:6:rule:apart\nrules.csv:7:amount:5\nrules.csv:8:rule:minimum gap\nrules.csv:9:amount:8\n"
        "rules.csv:10:rule:before\nrules.csv:11:program:P\nrules.csv:12:to:2:00\nrules.csv:13:to:12:30\n"
        "rules.csv:14:term:1\n");
}

TEST_CASE("a star gives a rule to every professor or cohort, once") {
  Scratch files;
  const auto subjects = [&](const std::string& last, const std::string& row) {
    files.write("sections.csv", "course,professor,program,term\nA,Ana,P,1\nB,Eva,P,2\n" + last + '\n');
    files.write("rules.csv", "rule,amount,professor,program,term\nat most N days,1," + row + '\n');
    std::string names;
    for (const Rule& rule : read_semester(files.folder()).rules) names += rule.subject + ';';
    return names;
  };
  CHECK(subjects("C,TBA,Q,1", "*") == "Ana;Eva;");
  CHECK(subjects("C,TBA,Q,1", "Eva; *") == "Ana;Eva;");
  CHECK(subjects("C,TBA,Q,1", ",*") == "P term 1;P term 2;Q term 1;");
  CHECK(subjects("C,TBA,Q,1", ",Q; *,1") == "P term 1;Q term 1;");
  CHECK(subjects("C,*,*,1", "*") == "*;");
  CHECK(subjects("C,*,*,1", ",*") == "* term 1;");
  CHECK(places_of_errors([&] { subjects("C,TBA,Q,1", ",*,3"); }) == "rules.csv:2:program:*\n");
}

TEST_CASE("a rule for everyone names the one who breaks it") {
  const Report report = check(read_with_rules("at most N days,,*,,,1"));
  REQUIRE(report.violations.size() == 1);
  CHECK(report.violations[0].message.find("Ana") != std::string::npos);
}

TEST_CASE("an integer program has rows for a hard house rule only") {
  CHECK(to_lp(read_with_rules("apart,A; D")).find(" pair_1_1_") != std::string::npos);
  CHECK(to_lp(read_with_rules("apart,A; B,,,,,,,5")) == to_lp(read_with_rules("")));
}

}  // namespace horario::test

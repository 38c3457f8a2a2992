// compare, settings, --alternatives and --from, through the real binary.
#include <doctest/doctest.h>

#include "cli/shell.hpp"

namespace horario::test {
namespace {

const std::string times_header = "course,section,days,start,end\n";

/// Two courses of one cohort and one professor, and three blocks on Monday.
class SmallSemester : public Shell {
 public:
  SmallSemester() {
    std::filesystem::create_directory(path("s"));
    write("s/sections.csv", "course,professor,program,term,structure\nA,Ana,P,1,X\nB,Ana,P,1,X\n");
    write("s/blocks.csv",
          "structure,days,start,end\nX,Mon,08:00,09:00\nX,Mon,09:00,10:00\nX,Mon,12:00,13:00\n");
    write("tight.csv", times_header + "A,1,Mon,08:00,09:00\nB,1,Mon,09:00,10:00\n");
    write("gap.csv", times_header + "A,1,Mon,08:00,09:00\nB,1,Mon,12:00,13:00\n");
    write("clash.csv", times_header + "A,1,Mon,08:00,09:00\nB,1,Mon,08:00,09:00\n");
  }
};

TEST_CASE_FIXTURE(SmallSemester, "compare ranks by cost, with the invalid last") {
  CHECK(run("compare s gap.csv tight.csv").code == 0);
  const auto outcome = run("compare s clash.csv gap.csv tight.csv --json");
  CHECK(outcome.code == 1);
  const auto list = outcome.json()["timetables"];
  for (int i = 0; i < 3; ++i) CHECK(list[i]["rank"] == 3 - i);
  CHECK(list[0].at("cost").is_null());
  CHECK(list[0].at("quality").at("all_cohorts").at("week").is_null());
  CHECK(list[1]["quality"]["cohorts"][0]["week"]["idle_hours"] == 3);
  CHECK(mentions(run("check s gap.csv").out, "Students: 3.0 idle hours and 1.0 days"));
}

TEST_CASE_FIXTURE(Shell, "compare fits 100 columns, however many timetables there are") {
  std::string line = "compare datasets/spring-2020";
  for (int i = 0; i < 10; ++i) line += " datasets/published/spring-2020-thesis-ip.csv";
  const auto outcome = run(line);
  REQUIRE(mentions(outcome.out, "Professor 9"));
  std::istringstream lines(outcome.out);
  std::size_t widest = 0;
  while (std::getline(lines, line)) widest = std::max(widest, line.size());
  CHECK(widest <= 100);
}

TEST_CASE_FIXTURE(SmallSemester, "settings and costed unavailable rows change the cost") {
  CHECK(run("check s gap.csv --json").json()["cost"] == 1.5 * (180 + 60));
  write("s/settings.csv", "setting,value\nCost per idle minute,2\nprofessor_weight,0\n");
  write("s/unavailable.csv", "professor,days,from,to,cost\nAna,Mon,07:00,14:00,7\n");
  CHECK(run("check s gap.csv --json").json()["cost"] == 2 * 180 + 60 + 2 * 7);
}

TEST_CASE_FIXTURE(SmallSemester, "no numbered output may be an input") {
  write("out-2.csv", read("gap.csv"));
  CHECK(run("solve s --from out-2.csv --alternatives 2 -o out.csv").code == 2);
  CHECK(run("solve s --from out-2.csv -o out-2.csv").code == 2);
  CHECK(!std::filesystem::exists(path("out-1.csv")));
  CHECK(read("out-2.csv") == read("gap.csv"));
}

TEST_CASE_FIXTURE(SmallSemester, "--from mentions dropped and added sections") {
  write("old.csv", times_header + "A,1,Mon,08:00,09:00\nGone,1,Mon,09:00,10:00\n");
  const auto outcome = run("solve s --from old.csv");
  CHECK(outcome.code == 0);
  CHECK(mentions(outcome.err, "Dropped: Gone"));
  CHECK(mentions(outcome.err, "Added: B"));
}

TEST_CASE_FIXTURE(SmallSemester, "--from lists the one move that ends a clash") {
  const auto outcome = run("solve s --from clash.csv --json");
  REQUIRE(outcome.code == 0);
  const auto json = outcome.json();
  REQUIRE(json["moved"].size() == 1);
  CHECK(json["moved"][0]["old"]["meetings"][0]["start"] == "08:00");
  CHECK(json["moved"][0]["new"]["meetings"][0]["start"] == "09:00");
  CHECK(json["fewest_moves"] == true);
  CHECK(mentions(outcome.err, "from Mon 08:00–09:00 to Mon 09:00–10:00"));
}

}  // namespace
}  // namespace horario::test

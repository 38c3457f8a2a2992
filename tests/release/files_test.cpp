// What 0.1.0 wrote, opened by today's command.
#include <doctest/doctest.h>

#include "cli/shell.hpp"
#include "release/released.hpp"

namespace horario::test {
namespace {

std::string operand(const std::string& name) { return " '" + released(name) + "'"; }

TEST_CASE("0.1.0: every file opens without a warning, at the same cost") {
  struct Case {
    std::string semester;
    std::string timetable;
    double cost;
  };
  const std::vector<Case> cases{{"written/starter", "starter.csv", 840},
                                {"written/starter.xlsx", "starter.csv", 840},
                                {"written/next-term", "times.csv", 972},
                                {"times", "times.csv", 1092},
                                {"times", "times.json", 1092},
                                {"times", "times.xlsx", 1092},
                                {"times", "times.sol", 1092},
                                {"rooms", "rooms.csv", 620},
                                {"rooms", "rooms.json", 620},
                                {"rooms", "rooms.xlsx", 620},
                                {"problem.xml", "solution.xml", 46}};
  Shell shell;
  for (const Case& one : cases) {
    INFO(one.semester, " ", one.timetable);
    const auto checked =
        shell.run("check --json" + operand(one.semester) + operand("written/" + one.timetable));
    CHECK(checked.code == 0);
    CHECK(checked.err == "");
    CHECK(checked.json()["cost"] == one.cost);
  }
}

TEST_CASE("0.1.0: no cell of a timetable is lost") {
  const std::vector<std::array<std::string, 3>> cases{
      {"times", "times.csv", "times.csv"},  {"times", "times.json", "times.csv"},
      {"times", "times.xlsx", "times.csv"}, {"times", "times.sol", "times-sol.csv"},
      {"rooms", "rooms.csv", "rooms.csv"},  {"rooms", "rooms.json", "rooms.csv"},
      {"rooms", "rooms.xlsx", "rooms.csv"}};
  Shell shell;
  std::filesystem::create_directory_symlink(released("written"), shell.path("written"));
  for (const auto& [semester, timetable, expected] : cases) {
    const std::string command = "export -o out.csv" + operand(semester) + " written/" + timetable;
    CAPTURE(command);
    REQUIRE(shell.run(command).code == 0);
    CHECK(shell.read("out.csv") == shell.read("written/" + expected));
  }
}

TEST_CASE("0.1.0: what init wrote still solves") {
  Shell shell;
  for (const char* name : {"written/starter", "written/starter.xlsx", "written/next-term"})
    CHECK(shell.run("solve --first" + operand(name)).code == 0);
}

}  // namespace
}  // namespace horario::test

// What happens to the output files when a solve is stopped, or when they are there already.
#include <doctest/doctest.h>
#include <sys/stat.h>
#include <unistd.h>

#include "cli/shell.hpp"

namespace horario::test {
namespace {

TEST_CASE_FIXTURE(Shell, "a signal while improving writes the best so far") {
  std::string signal;
  std::string words;
  SUBCASE("Ctrl-C") {
    signal = "INT --foreground";
    words = "Stopped by Ctrl-C";
  }
  SUBCASE("SIGTERM, which timeout sends twice") {
    signal = "TERM";
    words = "the best timetable so far";
  }
  const auto outcome = run("solve datasets/spring-2020 --time-limit 600 -o t.csv",
                           "timeout --preserve-status -k 20 -s " + signal + " 2");
  CHECK(outcome.code == 0);
  CHECK(mentions(outcome.err, words));
  CHECK(run("check datasets/spring-2020 t.csv").code == 0);
}

TEST_CASE_FIXTURE(Shell, "a replaced file keeps its mode and its group") {
  write("a.csv", "course,days,start,end\nOptics,Mon,09:00,09:50\n");
  const std::string target = write("t.csv", "old");
  // Root may give a file to any group, and others to one of their own.
  std::vector<gid_t> groups(static_cast<std::size_t>(getgroups(0, nullptr)));
  REQUIRE(getgroups(static_cast<int>(groups.size()), groups.data()) >= 0);
  groups.push_back(getegid() + 1);
  for (const gid_t group : groups) {
    if (group != getegid() && chown(target.c_str(), geteuid(), group) == 0) break;
  }
  REQUIRE(chmod(target.c_str(), 0660) == 0);
  struct stat before = {};
  struct stat after = {};
  REQUIRE(stat(target.c_str(), &before) == 0);
  REQUIRE(run("export a.csv -o t.csv").code == 0);
  REQUIRE(stat(target.c_str(), &after) == 0);
  CHECK(mentions(read("t.csv"), "Optics"));
  CHECK(after.st_gid == before.st_gid);
  CHECK(after.st_mode == before.st_mode);
}

}  // namespace
}  // namespace horario::test

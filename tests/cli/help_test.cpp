// The paths in --help, and what --generate takes from the option tables.
#include <doctest/doctest.h>

#include "cli/shell.hpp"

namespace horario::test {
namespace {

TEST_CASE_FIXTURE(Shell, "help names the example and the guide only where they are") {
  namespace fs = std::filesystem;
  fs::remove(path("datasets"));
  fs::create_directories(path("tree/bin"));
  fs::copy_file(HORARIO_BINARY, path("tree/bin/horario"));
  const std::string tree = fs::canonical(path("tree"));
  const auto help = [&] {
    REQUIRE(std::system(("cd '" + folder() + "' && tree/bin/horario --help >help").c_str()) == 0);
    return read("help");
  };

  SUBCASE("alone") {
    CHECK(mentions(help(), "horario solve SEMESTER -o"));
    CHECK(!mentions(help(), "guide.md"));
  }
  SUBCASE("in a checkout") {
    for (const char* part : {"/engine/include/horario", "/docs", "/datasets/spring-2020"})
      fs::create_directories(tree + part);
    write("tree/docs/guide.md", "");
    CHECK(mentions(help(), tree + "/datasets/spring-2020"));
    CHECK(mentions(help(), tree + "/docs/guide.md"));
  }
}

TEST_CASE_FIXTURE(Shell, "completions know which values are files and which are choices") {
  const auto fish = run("--generate fish").out;
  for (const char* part : {"-l output -s o -r -F", "-l replaces -r -F", "-l style -x -a 'balanced compact'",
                           "-l order -x -a 'auto input ", "-l time-zone -x -d", "-l first -d"})
    CHECK_MESSAGE(mentions(fish, part), part);
  CHECK(run("--generate").code == 2);
  CHECK(run("--generate csh").code == 2);
}

}  // namespace
}  // namespace horario::test

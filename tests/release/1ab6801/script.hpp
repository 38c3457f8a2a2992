// The command, run beside the stored files.
#pragma once

#include <doctest/doctest.h>

#include "cli/shell.hpp"
#include "release/1ab6801/stored.hpp"

namespace release_1ab6801 {

struct Script : horario::test::Shell {
  Script() {
    for (const char* name : {"dated", "students", "crowded", "written", "export.csv", "lectures.ctt"})
      std::filesystem::create_symlink(stored(name), path(name));
  }

  nlohmann::json json(const std::string& arguments, int code) {
    const horario::test::Outcome outcome = run(arguments + " --json");
    INFO(arguments, ": ", outcome.err);
    REQUIRE(outcome.code == code);
    return outcome.json();
  }
};

}  // namespace release_1ab6801

// The real binary, run as a user runs it.
#pragma once

#include <sys/wait.h>

#include <nlohmann/json.hpp>

#include "model/io/scratch.hpp"

namespace horario::test {

struct Outcome {
  int code;
  std::string out;
  std::string err;

  [[nodiscard]] nlohmann::json json() const { return nlohmann::json::parse(out); }
};

/// Runs in the scratch folder, where `cases` and `datasets` lead to the project's own.
class Shell : public Scratch {
 public:
  Shell() {
    std::filesystem::create_directory_symlink(HORARIO_SOURCE_DIR "/tests/cases", path("cases"));
    std::filesystem::create_directory_symlink(HORARIO_SOURCE_DIR "/datasets", path("datasets"));
  }

  Outcome run(const std::string& arguments, const std::string& launcher = "") {
    const auto line =
        "cd '" + folder() + "' && " + launcher + " '" HORARIO_BINARY "' >stdout 2>stderr " + arguments;
    const int status = std::system(line.c_str());
    return {WIFEXITED(status) ? WEXITSTATUS(status) : -1, read("stdout"), read("stderr")};
  }
};

inline bool mentions(const std::string& text, const std::string& part) {
  return text.find(part) != std::string::npos;
}

}  // namespace horario::test

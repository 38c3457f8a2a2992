// A folder for one test's files.
#pragma once

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <horario/model/read.hpp>
#include <sstream>
#include <string>

namespace horario::test {

class Scratch {
 public:
  Scratch() : folder_(std::filesystem::temp_directory_path() / "horario-test-XXXXXX") {
    if (mkdtemp(folder_.data()) == nullptr) throw std::runtime_error("cannot make " + folder_);
  }
  Scratch(const Scratch&) = delete;
  Scratch& operator=(const Scratch&) = delete;
  ~Scratch() {
    std::error_code ignored;
    std::filesystem::remove_all(folder_, ignored);
  }

  [[nodiscard]] const std::string& folder() const { return folder_; }
  [[nodiscard]] std::string path(const std::string& name) const { return folder_ + '/' + name; }

  std::string write(const std::string& name, const std::string& content) {
    std::ofstream(path(name), std::ios::binary) << content;
    return path(name);
  }

  [[nodiscard]] std::string read(const std::string& name) const {
    std::ostringstream content;
    content << std::ifstream(path(name), std::ios::binary).rdbuf();
    return content.str();
  }

 private:
  std::string folder_;
};

/// Where each problem that `action` throws lies, as lines of "file:row:column:value".
template <class Action>
std::string places_of_errors(Action action) {
  std::string places;
  try {
    action();
  } catch (const InputError& error) {
    for (const auto& problem : error.problems()) {
      places += std::filesystem::path(problem.file).filename().string() + ':' + std::to_string(problem.row) +
                ':' + problem.column + ':' + problem.value + '\n';
    }
  }
  return places;
}

}  // namespace horario::test

// Runs the solver on a text, and splits up what it prints.
#pragma once

#include <sstream>
#include <string>
#include <utility>
#include <vector>

#include "error.hpp"
#include "run.hpp"

namespace horario::test {

struct Answer {
  std::vector<std::string> solutions;  ///< Each without its line of dashes.
  std::string ending;                  ///< What follows the last solution.
  std::string log;
};

inline const std::string complete = "==========\n";
inline const std::string unsatisfiable = "=====UNSATISFIABLE=====\n";
inline const std::string unknown = "=====UNKNOWN=====\n";

inline Answer answer_to(const std::string& text, const flatzinc::Settings& settings = {}) {
  std::stringstream out;
  std::ostringstream log;
  flatzinc::run(text, settings, out, log);
  Answer answer{.solutions = {}, .ending = {}, .log = log.str()};
  for (std::string line; std::getline(out, line);) {
    if (line == "----------")
      answer.solutions.push_back(std::exchange(answer.ending, ""));
    else
      answer.ending += line + '\n';
  }
  return answer;
}

/// "LINE: MESSAGE", or nothing if the text is accepted.
inline std::string refusal_of(const std::string& text, const flatzinc::Settings& settings = {}) {
  try {
    answer_to(text, settings);
  } catch (const flatzinc::Error& error) {
    return std::to_string(error.line) + ": " + error.what();
  }
  return "";
}

}  // namespace horario::test

// The timetable in a solver's answer to the integer program.
#pragma once

#include "model/io/scratch.hpp"

namespace horario::testing {

inline Timetable read_solution_text(const Semester& semester, const std::string& text,
                                    test::Scratch& scratch) {
  const std::string path = scratch.write("answer.sol", text);
  Timetable timetable = read_timetable(semester, path);
  // Some file systems flush a file that is overwritten.
  std::filesystem::remove(path);
  return timetable;
}

}  // namespace horario::testing

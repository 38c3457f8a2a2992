// Where `solve` puts its timetables, and what it says of them.
#pragma once

#include "output_watch.hpp"
#include "outputs.hpp"

namespace horario::cli {

/// Borrows all that it is given.
class SolveOutput {
 public:
  /// Throws InputError unless every file that an answer might need can be written.
  SolveOutput(const Arguments& arguments, const Semester& semester, const SolveOptions& options);

  /// Writes the files and standard output, and then the summary. The verdict may have been `told` already.
  Exit deliver(const Answer& answer, double seconds, bool interrupted, bool told);

 private:
  void put(const Timetable& timetable, std::size_t rank);
  void put_pages(const Answer& answer);
  void put_proof(const Answer& answer) const;
  void tell_alternatives(const Answer& answer) const;

  const Arguments& arguments_;
  const Console& console_ = arguments_.console;
  const Semester& semester_;
  const SolveOptions& options_;
  PublishOptions publishing_;
  std::vector<std::string> pages_;   ///< Those that hold all the alternatives.
  std::vector<std::string> inputs_;  ///< Besides the semester.
  OutputWatch watch_;
};

}  // namespace horario::cli

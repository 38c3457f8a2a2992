// Runs the command while something goes wrong at a chosen system call, so that no test depends on timing.
#pragma once

#include <doctest/doctest.h>

#include "cli/shell.hpp"

namespace horario::test {

class Interfering : public Shell {
 public:
  Interfering() { write("a.csv", "course,days,start,end\nOptics,Mon,09:00,09:50\n"); }

  /// Whether a line of shell succeeds in the folder. What it prints goes to the file `said`.
  bool shell(const std::string& line) {
    return std::system(("cd '" + folder() + "' && { " + line + "; } >said 2>&1").c_str()) == 0;
  }

  /// Some containers forbid tracing, and a sanitizer makes system calls of its own, which would take the
  /// faults. Then this says that the test was left out.
  bool can_trace() {
#ifdef __SANITIZE_ADDRESS__
    MESSAGE("left out under sanitizers");
    return false;
#else
    if (shell("strace -o trace true")) return true;
    MESSAGE("left out, since strace cannot run here");
    return false;
#endif
  }

  /// `fault` is as strace spells it, such as "error=ENOSPC:when=3".
  Outcome run_with_fault(const std::string& arguments, const std::string& call, const std::string& fault) {
    return run(arguments, tracer(call, fault));
  }

  /// Holds the command at its first `call` while the line of shell `meanwhile` runs.
  Outcome run_paused(const std::string& arguments, const std::string& call, const std::string& meanwhile) {
    const std::string await_pause = "until grep -qs 'stopped by\\|^+++' trace; do sleep 0.01; done; ";
    return run(arguments + " & " + await_pause + meanwhile + "; kill -CONT $!; wait $!; }",
               "rm -f trace && { " + tracer(call, "signal=STOP:when=1"));
  }

  [[nodiscard]] std::vector<std::string> temporary_files() const {
    std::vector<std::string> names;
    for (const auto& entry : std::filesystem::directory_iterator(folder()))
      if (entry.path().extension() == ".tmp") names.push_back(entry.path().filename());
    return names;
  }

 private:
  /// With -D the command stays the shell's child.
  static std::string tracer(const std::string& call, const std::string& fault) {
    return "TMPDIR=. strace -D -o trace -e trace=" + call + " -e inject=" + call + ':' + fault;
  }
};

}  // namespace horario::test

// Running a peer that is a program of its own.
#pragma once

#include <string>
#include <vector>

namespace horario::bench {

struct Finished {
  bool succeeded = false;
  bool killed = false;  ///< It overran, or the system ran out of memory.
  double cpu_seconds = 0;
};

/// Runs `command` with its output in the file `log`. The kernel kills it after `cpu_limit` seconds, even if
/// this process has gone by then.
Finished run_process(std::vector<std::string> command, const std::string& log, double cpu_limit);

/// A private temporary folder, removed with its files.
class ScratchFolder {
 public:
  ScratchFolder();
  ScratchFolder(const ScratchFolder&) = delete;
  ScratchFolder& operator=(const ScratchFolder&) = delete;
  ~ScratchFolder();

  [[nodiscard]] std::string file(const std::string& name) const { return path_ + "/" + name; }

 private:
  std::string path_;
};

}  // namespace horario::bench

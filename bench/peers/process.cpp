#include "process.hpp"

#include <fcntl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cmath>
#include <csignal>
#include <filesystem>
#include <system_error>

namespace horario::bench {
namespace {

[[noreturn]] void throw_errno(const std::string& what) {
  throw std::system_error(errno, std::generic_category(), what);
}

double in_seconds(const timeval& time) {
  return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_usec) / 1e6;
}

}  // namespace

Finished run_process(std::vector<std::string> command, const std::string& log, double cpu_limit) {
  std::vector<char*> arguments(command.size() + 1);
  std::transform(command.begin(), command.end(), arguments.begin(),
                 [](std::string& word) { return word.data(); });
  const auto seconds = static_cast<rlim_t>(std::ceil(std::min(cpu_limit, 1e9)));
  const rlimit limit{seconds, seconds};
  const pid_t child = fork();
  if (child < 0) throw_errno("cannot start " + command.front());
  if (child == 0) {
    const int output = open(log.c_str(), O_WRONLY | O_CREAT | O_TRUNC, 0600);
    dup2(output, STDOUT_FILENO);
    dup2(output, STDERR_FILENO);
    setrlimit(RLIMIT_CPU, &limit);
    execvp(arguments.front(), arguments.data());
    _exit(127);
  }
  int status = 0;
  rusage usage{};
  while (wait4(child, &status, 0, &usage) < 0)
    if (errno != EINTR) throw_errno("cannot wait for " + command.front());
  return {WIFEXITED(status) && WEXITSTATUS(status) == 0,
          WIFSIGNALED(status) && (WTERMSIG(status) == SIGKILL || WTERMSIG(status) == SIGXCPU),
          in_seconds(usage.ru_utime) + in_seconds(usage.ru_stime)};
}

ScratchFolder::ScratchFolder() : path_(std::filesystem::temp_directory_path() / "horario-peer-XXXXXX") {
  if (mkdtemp(path_.data()) == nullptr) throw_errno("cannot make " + path_);
}

ScratchFolder::~ScratchFolder() {
  std::error_code ignored;
  std::filesystem::remove_all(path_, ignored);
}

}  // namespace horario::bench

// A signal handler may not call request_stop, so it writes to a pipe and a thread does the rest.
#include "interrupt.hpp"

#include <unistd.h>

#include <atomic>
#include <cerrno>
#include <csignal>

namespace horario::cli {
namespace {

// A handler can reach nothing but a global.
std::atomic<int> interrupt_pipe{-1};

void on_interrupt(int /*signal*/) {
  const int saved = errno;
  [[maybe_unused]] const auto written = write(interrupt_pipe.load(), "!", 1);
  errno = saved;
}

}  // namespace

Interrupt::Interrupt() {
  struct sigaction action {};
  sigaction(SIGINT, nullptr, &action);
  // A shell starts its background jobs with Ctrl-C ignored, and they must stay so.
  if (action.sa_handler == SIG_IGN || pipe(pipe_.data()) != 0) return;
  watcher_ = std::thread([this] {
    char byte = 0;
    if (read(pipe_[0], &byte, 1) == 1) stop_.request_stop();
  });
  interrupt_pipe = pipe_[1];
  action.sa_handler = on_interrupt;
  action.sa_flags = static_cast<int>(SA_RESETHAND | SA_RESTART);
  sigaction(SIGINT, &action, nullptr);
}

Interrupt::~Interrupt() {
  if (!watcher_.joinable()) return;
  std::signal(SIGINT, SIG_DFL);
  close(pipe_[1]);
  watcher_.join();
  close(pipe_[0]);
}

}  // namespace horario::cli

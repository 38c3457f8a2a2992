// A signal handler may not call request_stop, so it writes to a pipe and a thread does the rest.
#include "interrupt.hpp"

#include <fcntl.h>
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

/// A shell starts its background jobs with Ctrl-C ignored, and they must stay so.
bool catch_unless_ignored(int signal, unsigned flags) {
  struct sigaction action {};
  sigaction(signal, nullptr, &action);
  if (action.sa_handler == SIG_IGN) return false;
  action.sa_handler = on_interrupt;
  action.sa_flags = static_cast<int>(flags | SA_RESTART);
  return sigaction(signal, &action, nullptr) == 0;
}

}  // namespace

Interrupt::Interrupt() {
  if (pipe(pipe_.data()) != 0) return;
  fcntl(pipe_[1], F_SETFL, O_NONBLOCK);  // Only the first byte is ever read.
  watcher_ = std::thread([this] {
    char byte = 0;
    if (read(pipe_[0], &byte, 1) == 1) stop_.request_stop();
  });
  interrupt_pipe = pipe_[1];
  catches_interrupt_ = catch_unless_ignored(SIGINT, SA_RESETHAND);
  // `timeout` sends SIGTERM twice, to the process and to its group, so a second one means nothing more.
  catches_termination_ = catch_unless_ignored(SIGTERM, 0);
}

Interrupt::~Interrupt() {
  if (!watcher_.joinable()) return;
  if (catches_interrupt_) std::signal(SIGINT, SIG_DFL);
  interrupt_pipe = -1;
  close(pipe_[1]);
  watcher_.join();
  close(pipe_[0]);
  // After a stop the answer is still to be saved, and the repeat of a SIGTERM must not cut that short.
  if (catches_termination_) std::signal(SIGTERM, stop_.stop_requested() ? SIG_IGN : SIG_DFL);
}

}  // namespace horario::cli

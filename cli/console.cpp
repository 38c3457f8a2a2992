#include "console.hpp"

#include <sys/ioctl.h>
#include <unistd.h>

#include <cstdio>
#include <horario/model/detail/wrap.hpp>
#include <horario/model/printable.hpp>
#include <sstream>

namespace horario::cli {
namespace {

std::optional<std::size_t> terminal_width(int stream) {
  if (isatty(stream) == 0) return std::nullopt;
  winsize size{};
  return ioctl(stream, TIOCGWINSZ, &size) == 0 && size.ws_col != 0 ? size.ws_col : 80;
}

}  // namespace

void print(std::string_view text) {
  if (std::fwrite(text.data(), 1, text.size(), stdout) == text.size() && std::fflush(stdout) == 0) return;
  throw InputError({detail::problem_at(tr("standard output"), 0, "", "", tr("could not be written"),
                                       tr("Check where it leads, and the free space"))});
}

void print_prose(std::string_view text) {
  const auto width = printed_width();
  print(width ? detail::wrap_lines(text, *width) : text);
}

std::optional<std::size_t> printed_width() { return terminal_width(STDOUT_FILENO); }

Language Console::of_printing() const { return isatty(STDOUT_FILENO) != 0 ? language_ : of_scripts(); }
Language Console::of_telling() const { return isatty(STDERR_FILENO) != 0 ? language_ : of_scripts(); }

void Console::tell(const Text& line) const {
  std::fputs((printable(line.in(of_telling())) + '\n').c_str(), stderr);
}

void Console::tell_lines(const Text& lines) const {
  std::istringstream all(lines.in(of_telling()));
  std::string safe;
  for (std::string line; std::getline(all, line);) safe += printable(line) + '\n';
  if (const auto width = terminal_width(STDERR_FILENO)) safe = detail::wrap_lines(safe, *width);
  std::fputs(safe.c_str(), stderr);
}

void Console::warn(const Text& line) const { tell(tr("warning: {}", line)); }
void Console::tell_error(const Text& line) const { tell(tr("error: {}", line)); }

void Console::warn(const std::vector<InputProblem>& warnings) const {
  constexpr std::size_t most_of_a_kind = 8;
  for (const auto& warning : by_kind(warnings, most_of_a_kind)) warn(Text(warning.message_in(of_telling())));
}

void Console::tell_error(const InputError& error) const {
  constexpr std::size_t most_of_a_kind = 2;
  warn(error.warnings());
  for (const auto& problem : by_kind(error.problems(), most_of_a_kind))
    tell_error(Text(problem.message_in(of_telling())));
}

}  // namespace horario::cli

#include "help.hpp"

#include <fmt/core.h>

#include <sstream>

#include "shell_quote.hpp"
#include "shipped_files.hpp"

namespace horario::cli {
namespace {

/// A word of an example, made to work from the current folder. A dataset that is nowhere becomes a
/// placeholder.
std::string locate_dataset(const std::string& word) {
  constexpr std::string_view folder = "datasets/";
  std::error_code error;
  if (!word.starts_with(folder) || std::filesystem::exists(word, error)) return word;
  if (const auto datasets = find_datasets()) {
    const auto path = *datasets / word.substr(folder.size());
    if (std::filesystem::exists(path, error)) return shell_quote(path.string());
  }
  return word.ends_with(".csv") ? "TIMETABLE" : "SEMESTER";
}

std::string example_of(const Command& command) {
  std::istringstream words{std::string(command.example)};
  std::string line;
  for (std::string word; words >> word;) line += (line.empty() ? "" : " ") + locate_dataset(word);
  return line;
}

}  // namespace

std::string general_help(Commands commands) {
  std::string list;
  for (const Command* command : commands) list += fmt::format("  {:9}{}\n", command->name, command->summary);
  const auto guide = find_guide();
  return fmt::format(R"({}

Usage: horario COMMAND SEMESTER [OPTIONS]
       horario COMMAND --help
       horario --version
       horario --generate man|bash|zsh|fish

Commands:
{}
{}

Example:
  {}

{}Exit codes: {}
)",
                     about_horario, list, about_semesters, example_of(solve_command),
                     guide ? "Guide:\n  " + guide->string() + "\n\n" : "", about_exit_codes);
}

std::string command_help(const Command& command) {
  std::ostringstream list;
  list << option_table(command);
  return fmt::format("Usage: horario {} {}\n\n{}\n{}\n\n{}\nExample:\n  {}\n", command.name, command.usage,
                     command.summary, command.details, list.str(), example_of(command));
}

}  // namespace horario::cli

#include "help.hpp"

#include <fmt/core.h>

#include <sstream>

#include "shell_quote.hpp"
#include "shipped_files.hpp"

namespace horario::cli {
namespace {

/// A word of an example, made to work from the current folder. A dataset that is nowhere becomes a
/// placeholder.
std::string locate_dataset(const std::string& word, const Language& language) {
  constexpr std::string_view folder = "datasets/";
  std::error_code error;
  if (!word.starts_with(folder) || std::filesystem::exists(word, error)) return word;
  if (const auto datasets = find_datasets()) {
    const auto path = *datasets / word.substr(folder.size());
    if (std::filesystem::exists(path, error)) return shell_quote(path.string());
  }
  return (word.ends_with(".csv") ? tr("TIMETABLE") : tr("SEMESTER")).in(language);
}

std::string example_of(const Command& command, const Language& language) {
  std::istringstream words{command.example.in(language)};
  std::string line;
  for (std::string word; words >> word;) line += (line.empty() ? "" : " ") + locate_dataset(word, language);
  return line;
}

}  // namespace

Text about_horario() { return tr("Horario makes and checks university course timetables."); }

Text about_semesters() {
  return tr(
      "A SEMESTER is a folder of CSV tables, or one sections file such as:\n"
      "  course,professor,program,term,structure\n"
      "  Calculus,Ana Ruiz,Mechanical,1,3x50\n"
      "  Physics,Luis Vega,Mechanical,1,2x75\n"
      "solve, check and export also take a problem of ITC 2019 (.xml) or ITC 2007 (.ctt, .ectt).");
}

Text about_exit_codes() {
  return tr("0 solved or valid, 1 impossible or not valid, 2 bad input, 3 no answer.");
}

std::string general_help(Commands commands, const Language& language) {
  Text help = about_horario() + "\n\n" +
              tr("Usage: horario COMMAND SEMESTER [OPTIONS]\n"
                 "       horario COMMAND --help\n"
                 "       horario --version\n"
                 "       horario --generate man|bash|zsh|fish");
  help += combine("\n\n{}\n", tr("Commands:"));
  for (const Command& command : commands)
    help += combine("  {}{}\n", fmt::format("{:9}", command.name), command.summary);
  help += combine("\n{}\n\n{}\n  {}\n\n", about_semesters(), tr("Example:"),
                  example_of(solve_command(), language));
  // Translators: The guide in your language, if docs has one.
  if (const auto guide = find_guide(tr("guide.md").in(language)))
    help += combine("{}\n  {}\n\n", tr("Guide:"), guide->string());
  // Translators: Name the other languages in their own words.
  help += tr("En español: horario --lang es --help") + "\n\n";
  return (help + tr("Exit codes: {}", about_exit_codes()) + "\n").in(language);
}

std::string command_help(const Command& command, const Language& language) {
  std::ostringstream list;
  list << option_table(command.flags(), language);
  return combine("{}\n\n{}\n{}\n\n{}\n{}\n  {}\n", tr("Usage: horario {} {}", command.name, command.usage),
                 command.summary, command.details, list.str(), tr("Example:"), example_of(command, language))
      .in(language);
}

}  // namespace horario::cli

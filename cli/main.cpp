// Picks the language and the command, and turns errors into exit codes.
#include <algorithm>
#include <array>
#include <csignal>
#include <cstdio>

#include "command.hpp"
#include "completions.hpp"
#include "help.hpp"
#include "man_page.hpp"

namespace horario::cli {
namespace {

const Command* find_command(Commands commands, std::string_view name) {
  const auto found = std::ranges::find(commands, name, &Command::name);
  return found == commands.end() ? nullptr : &*found;
}

std::string generate(Commands commands, const Words& words, const Language& language) {
  const std::string what = words.size() == 2 ? words.back() : "";
  if (what == "man") return man_page(commands, language);
  if (what == "bash") return bash_completion(commands);
  if (what == "zsh") return zsh_completion(commands, language);
  if (what == "fish") return fish_completion(commands, language);
  throw UsageError(tr("--generate takes one of man, bash, zsh, fish"));
}

Exit run_command(const Command& command, const Words& words, const Console& console) {
  const Arguments arguments = parse_arguments(words, command.flags(), console);
  if (arguments.has("help")) {
    print(command_help(command, console.of_printing()));
    return Exit::success;
  }
  if (arguments.operands.empty())
    throw UsageError(command.name == "init" ? tr("name the folder or workbook to make")
                                            : tr("name a semester: a folder of tables, or a sections file"));
  if (arguments.operands.size() > command.most_operands)
    throw UsageError(tr("\"{}\" is one argument too many", arguments.operands[command.most_operands]));
  return command.run(arguments);
}

Exit dispatch(Commands commands, const Words& words, const Console& console) {
  if (words.empty()) {
    std::fputs(general_help(commands, console.of_telling()).c_str(), stderr);
    return Exit::bad_input;
  }
  const std::string& first = words.front();
  if (const Command* command = find_command(commands, first))
    return run_command(*command, {words.begin() + 1, words.end()}, console);
  if (first == "--version") {
    print("horario " HORARIO_VERSION "\n");
  } else if (first == "--generate") {
    print(generate(commands, words, console.of_scripts()));
  } else if (first == "--help" || first == "-h" || first == "help") {
    if (const Command* command = find_command(commands, words.back()))
      return run_command(*command, {"--help"}, console);
    print(general_help(commands, console.of_printing()));
  } else {
    throw UsageError(tr("\"{}\" is not a command", first));
  }
  return Exit::success;
}

Exit report_bad_input(const InputError& error, const Words& words, const Console& console) {
  console.tell_error(error);
  if (std::ranges::count(words, "--json") != 0)
    std::fputs(error_to_json(error, console.of_scripts()).c_str(), stdout);
  return Exit::bad_input;
}

Exit run(Words words) {
  // A write past `ulimit -f` then fails as on a full disk, and is reported and cleaned up.
  std::signal(SIGXFSZ, SIG_IGN);
  const std::array commands{init_command(),    solve_command(), check_command(), compare_command(),
                            options_command(), edit_command(),  export_command()};
  Console console(Language::of_locale());
  try {
    if (const std::optional<Language> language = take_language(words)) console = Console(*language);
    return dispatch(commands, words, console);
  } catch (const InputError& error) {
    return report_bad_input(error, words, console);
  } catch (const UsageError& error) {
    const std::string command = find_command(commands, words.front()) != nullptr ? words.front() + ' ' : "";
    const Text fix = tr("See {}", "horario " + command + "--help");
    return report_bad_input(InputError({detail::problem_of("", error.reason, fix)}), words, console);
  } catch (const std::bad_alloc&) {
    console.tell_error(tr("the input is too large for the memory. Split it, or allow more memory."));
    return Exit::bad_input;
  } catch (const std::logic_error& error) {
    console.tell_error(tr("internal error, which is no fault of the input: {}", error.what()));
    return Exit::no_answer;
  } catch (const std::exception& error) {
    console.tell_error(Text(error.what()));
    return Exit::no_answer;
  }
}

}  // namespace
}  // namespace horario::cli

int main(int argc, char** argv) { return static_cast<int>(horario::cli::run({argv + 1, argv + argc})); }

// Picks the command, parses its options, and turns errors into exit codes.
#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <boost/program_options/parsers.hpp>
#include <cstdio>

#include "command.hpp"
#include "completions.hpp"
#include "help.hpp"
#include "man_page.hpp"

namespace horario::cli {
namespace {

using Words = std::vector<std::string>;

constexpr std::array all_commands{&init_command,    &solve_command, &check_command, &compare_command,
                                  &options_command, &edit_command,  &export_command};

const Command* find_command(std::string_view name) {
  const auto found = std::find_if(all_commands.begin(), all_commands.end(),
                                  [&](const Command* c) { return c->name == name; });
  return found == all_commands.end() ? nullptr : *found;
}

std::string generate(const Words& words) {
  const std::string what = words.size() == 2 ? words.back() : "";
  if (what == "man") return man_page(all_commands);
  if (what == "bash") return bash_completion(all_commands);
  if (what == "zsh") return zsh_completion(all_commands);
  if (what == "fish") return fish_completion(all_commands);
  throw UsageError("--generate takes one of man, bash, zsh, fish");
}

Arguments parse_arguments(const Words& words, const po::options_description& options) {
  // An abbreviation that works today would change its meaning with the next option.
  constexpr int style = po::command_line_style::unix_style & ~po::command_line_style::allow_guessing;
  try {
    const auto parsed = po::command_line_parser(words).options(options).style(style).run();
    Arguments arguments{po::collect_unrecognized(parsed.options, po::include_positional), {}};
    po::store(parsed, arguments.options);
    return arguments;
  } catch (const po::error& error) {
    throw UsageError(error.what());
  }
}

Exit run_command(const Command& command, const Words& words) {
  const Arguments arguments = parse_arguments(words, option_table(command));
  if (arguments.has("help")) {
    print(command_help(command));
    return Exit::success;
  }
  if (arguments.operands.empty())
    throw UsageError(&command == &init_command ? "name the folder or workbook to make"
                                               : "name a semester: a folder of tables, or a sections file");
  if (arguments.operands.size() > command.most_operands) {
    throw UsageError(
        fmt::format("\"{}\" is one argument too many", arguments.operands[command.most_operands]));
  }
  return command.run(arguments);
}

Exit dispatch(const Words& words) {
  if (words.empty()) {
    std::fputs(general_help(all_commands).c_str(), stderr);
    return Exit::bad_input;
  }
  const std::string& first = words.front();
  if (const Command* command = find_command(first))
    return run_command(*command, {words.begin() + 1, words.end()});
  if (first == "--version") {
    print("horario " HORARIO_VERSION "\n");
  } else if (first == "--generate") {
    print(generate(words));
  } else if (first == "--help" || first == "-h" || first == "help") {
    if (const Command* command = find_command(words.back())) return run_command(*command, {"--help"});
    print(general_help(all_commands));
  } else {
    throw UsageError(fmt::format("\"{}\" is not a command", first));
  }
  return Exit::success;
}

Exit report_bad_input(const InputError& error, const Words& words) {
  constexpr std::size_t most_of_a_kind = 2;
  tell_warnings(error.warnings());
  for (const auto& problem : by_kind(error.problems(), most_of_a_kind)) tell("error: " + problem.message());
  if (std::find(words.begin(), words.end(), "--json") != words.end())
    std::fputs(error_to_json(error).c_str(), stdout);
  return Exit::bad_input;
}

Exit run(const Words& words) {
  try {
    return dispatch(words);
  } catch (const InputError& error) {
    return report_bad_input(error, words);
  } catch (const UsageError& error) {
    const std::string command = find_command(words.front()) != nullptr ? words.front() + ' ' : "";
    const auto fix = fmt::format("See horario {}--help", command);
    return report_bad_input(InputError({{"", 0, "", "", error.what(), fix}}), words);
  }
}

}  // namespace
}  // namespace horario::cli

int main(int argc, char** argv) {
  try {
    return static_cast<int>(horario::cli::run({argv + 1, argv + argc}));
  } catch (const std::bad_alloc&) {
    std::fputs("error: the input is too large for the memory. Split it, or allow more memory.\n", stderr);
    return static_cast<int>(horario::cli::Exit::bad_input);
  } catch (const std::exception& error) {
    horario::cli::tell(std::string("error: ") + error.what());
  }
  return static_cast<int>(horario::cli::Exit::no_answer);
}

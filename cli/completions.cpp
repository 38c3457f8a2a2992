#include "completions.hpp"

#include <fmt/core.h>

#include "shell_quote.hpp"

namespace horario::cli {
namespace {

/// Arms of a `case` on the command and the word before the cursor.
std::string bash_arms(const Command& command) {
  std::string arms;
  std::string names;
  for (const Flag& flag : command.flags()) {
    names += fmt::format("{}--{}", names.empty() ? "" : " ", flag.name);
    if (flag.value.empty()) continue;
    arms += fmt::format("    '{} --{}'{}) {} ;;\n", command.name, flag.name,
                        flag.letter.empty() ? "" : fmt::format(" | '{} -{}'", command.name, flag.letter),
                        flag.takes_path ? "compopt -o default" : "choices=" + shell_quote(flag.choices));
  }
  return arms +
         fmt::format("    '{} '*) if [[ $word == -* ]]; then choices={}; else compopt -o default; fi ;;\n",
                     command.name, shell_quote(names));
}

/// Inside a specification of _arguments.
std::string zsh_text(std::string_view text) {
  std::string escaped;
  for (const char c : text) {
    if (c == '\\' || c == '[' || c == ']' || c == ':') escaped += '\\';
    escaped += c;
  }
  return escaped;
}

std::string zsh_specifications(const Flag& flag, const Language& language) {
  const bool valued = !flag.value.empty();
  std::string rest = '[' + zsh_text(flag.help.in(language)) + ']';
  if (valued) {
    const std::string choices = flag.choices.empty() ? " " : '(' + flag.choices + ')';
    rest += fmt::format(":{}:{}", zsh_text(flag.value.in(language)), flag.takes_path ? "_files" : choices);
  }
  const auto specify = [&](const std::string& name, const char* joiner) {
    return fmt::format("    {} \\\n",
                       shell_quote((flag.repeats ? "*" : "") + name + (valued ? joiner : "") + rest));
  };
  return specify("--" + flag.name, "=") + (flag.letter.empty() ? "" : specify('-' + flag.letter, "+"));
}

std::string fish_line(const Command& command, const Flag& flag, const Language& language) {
  std::string line =
      fmt::format("complete -c horario -n '__fish_horario_is {}' -l {}", command.name, flag.name);
  if (!flag.letter.empty()) line += " -s " + flag.letter;
  if (!flag.value.empty()) line += flag.takes_path ? " -r -F" : " -x";
  if (!flag.choices.empty()) line += " -a " + shell_quote(flag.choices);
  return line + " -d " + shell_quote(flag.help.in(language)) + '\n';
}

}  // namespace

std::string bash_completion(Commands commands) {
  std::string names;
  std::string arms;
  for (const Command& command : commands) {
    names += fmt::format("{} ", command.name);
    arms += bash_arms(command);
  }
  return fmt::format(R"sh(# Written by: horario --generate bash
_horario() {{
  local word=${{COMP_WORDS[COMP_CWORD]}} before=${{COMP_WORDS[COMP_CWORD - 1]}} choices=
  # Bash parts --flag=value into three words.
  if [[ $word == = ]]; then word=; elif [[ $before == = ]]; then before=${{COMP_WORDS[COMP_CWORD - 2]}}; fi
  if ((COMP_CWORD == 1)); then choices='{}--help --version'; else case "${{COMP_WORDS[1]}} $before" in
{}  esac; fi
  mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}}
complete -F _horario horario
)sh",
                     names, arms);
}

std::string zsh_completion(Commands commands, const Language& language) {
  std::string names;
  std::string arms;
  for (const Command& command : commands) {
    names += fmt::format("    {}\n",
                         shell_quote(fmt::format("{}:{}", command.name, command.summary.in(language))));
    arms += fmt::format("  {}) _arguments -S \\\n", command.name);
    for (const Flag& flag : command.flags()) arms += zsh_specifications(flag, language);
    arms += "    '*:file:_files' ;;\n";
  }
  return fmt::format(R"sh(#compdef horario
# Written by: horario --generate zsh
if ((CURRENT == 2)); then
  local -a names=(
{}  )
  [[ $PREFIX != -* ]] || names=(--help --version)
  _describe command names
  return
fi
shift words
((CURRENT--))
case $words[1] in
{}esac
)sh",
                     names, arms);
}

std::string fish_completion(Commands commands, const Language& language) {
  std::string script = R"sh(# Written by: horario --generate fish
function __fish_horario_is
    set -l words (commandline -opc)
    test "$words[2]" = "$argv[1]"
end
complete -c horario -n __fish_horario_is -f -l help -l version
)sh";
  for (const Command& command : commands) {
    script += fmt::format("complete -c horario -n __fish_horario_is -f -a {} -d {}\n", command.name,
                          shell_quote(command.summary.in(language)));
    for (const Flag& flag : command.flags()) script += fish_line(command, flag, language);
  }
  return script;
}

}  // namespace horario::cli

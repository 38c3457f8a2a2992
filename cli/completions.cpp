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
  # The command follows any --lang and its value.
  local at=1
  while ((at < COMP_CWORD)) && [[ ${{COMP_WORDS[at]}} == --lang ]]; do
    if [[ ${{COMP_WORDS[at + 1]}} == = ]]; then ((at += 3)); else ((at += 2)); fi
  done
  if ((COMP_CWORD < at)); then choices='{}'
  elif ((COMP_CWORD == at)); then choices='{}--help --version --lang'
  else case "${{COMP_WORDS[at]}} $before" in
{}  esac; fi
  mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}}
complete -F _horario horario
)sh",
                     language_flag().choices, names, arms);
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
# The command follows any --lang and its value.
while ((CURRENT > 2)) && [[ $words[2] == (--lang|--lang=*) ]]; do
  if [[ $words[2] == --lang ]]; then
    ((CURRENT > 3)) || {{ compadd {0}; return }}
    words[2]=()
    ((CURRENT--))
  fi
  words[2]=()
  ((CURRENT--))
done
if ((CURRENT == 2)); then
  compset -P --lang= && {{ compadd {0}; return }}
  local -a names=(
{1}  )
  [[ $PREFIX != -* ]] || names=(--help --version --lang)
  _describe command names
  return
fi
shift words
((CURRENT--))
case $words[1] in
{2}esac
)sh",
                     language_flag().choices, names, arms);
}

std::string fish_completion(Commands commands, const Language& language) {
  std::string script = R"sh(# Written by: horario --generate fish
function __fish_horario_is
    set -l words (commandline -opc)
    # The command follows any --lang and its value.
    while string match -qr -- '^--lang(=|$)' "$words[2]"
        test "$words[2]" = --lang; and set -e words[3]
        set -e words[2]
    end
    test "$words[2]" = "$argv[1]"
end
complete -c horario -n __fish_horario_is -f -l help -l version
)sh";
  script += fmt::format("complete -c horario -n __fish_horario_is -l lang -x -a {}\n",
                        shell_quote(language_flag().choices));
  for (const Command& command : commands) {
    script += fmt::format("complete -c horario -n __fish_horario_is -f -a {} -d {}\n", command.name,
                          shell_quote(command.summary.in(language)));
    for (const Flag& flag : command.flags()) script += fish_line(command, flag, language);
  }
  return script;
}

}  // namespace horario::cli

#include "man_page.hpp"

#include <fmt/core.h>

#include <sstream>

#include "flags.hpp"
#include "help.hpp"

namespace horario::cli {
namespace {

/// One line of text, in which roff sees no request and changes no character that a reader may copy.
std::string roff(std::string_view text) {
  std::string line = text.starts_with('.') ? "\\&" : "";
  for (const char c : text) {
    switch (c) {
      case '\\':
        line += "\\e";
        break;
      case '-':
        line += "\\-";
        break;
      case '\'':
        line += "\\(aq";
        break;
      case '"':
        line += "\\(dq";
        break;
      default:
        line += c;
    }
  }
  return line;
}

std::string roff_lines(std::string_view text) {
  std::istringstream lines{std::string(text)};
  std::string kept;
  for (std::string line; std::getline(lines, line);) kept += roff(line) + "\n.br\n";
  return kept;
}

std::string man_synopsis(const Command& command) {
  return fmt::format("\\fBhorario {}\\fR {}\n.br\n", roff(command.name), roff(command.usage));
}

std::string man_flag(const Flag& flag) {
  return fmt::format(".TP\n{}\\fB\\-\\-{}\\fR{}\n{}\n",
                     flag.letter.empty() ? "" : "\\fB\\-" + flag.letter + "\\fR, ", roff(flag.name),
                     flag.value.empty() ? "" : " \\fI" + roff(flag.value) + "\\fR", roff(flag.help));
}

std::string man_section(const Command& command) {
  std::string text =
      fmt::format(".SS {}\n{}\n{}", roff(command.name), roff(command.summary), roff_lines(command.details));
  for (const Flag& flag : flags_of(command)) text += man_flag(flag);
  return text + fmt::format(".PP\nExample:\n.RS\n{}\n.RE\n", roff(command.example));
}

}  // namespace

std::string man_page(Commands commands) {
  std::string synopses;
  std::string sections;
  for (const Command* command : commands) {
    synopses += man_synopsis(*command);
    sections += man_section(*command);
  }
  return fmt::format(R"(.TH HORARIO 1 "" "horario {version}" "User Commands"
.nh
.ad l
.SH NAME
horario \- make and check university course timetables
.SH SYNOPSIS
{synopses}\fBhorario\fR [COMMAND] \fB\-\-help\fR
.br
\fBhorario \-\-version\fR
.br
\fBhorario \-\-generate\fR man|bash|zsh|fish
.SH DESCRIPTION
{about}
.PP
{semesters}.PP
\fB\-\-generate\fR prints this page, or the completions for a shell.
.SH COMMANDS
{sections}.SH EXIT STATUS
{exit_codes}
.SH FILES
These are under the folder where Horario is installed or unpacked, such as \fI/usr\fR.
\fBhorario \-\-help\fR gives their full paths.
.TP
.I share/doc/horario/docs/guide.md
From a spreadsheet to a published timetable. The rest of the manual is beside it.
.TP
.I share/horario/datasets
The semesters that the examples name.
)",
                     fmt::arg("version", HORARIO_VERSION), fmt::arg("synopses", synopses),
                     fmt::arg("about", roff(about_horario)),
                     fmt::arg("semesters", roff_lines(about_semesters)), fmt::arg("sections", sections),
                     fmt::arg("exit_codes", roff(about_exit_codes)));
}

}  // namespace horario::cli

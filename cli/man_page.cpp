#include "man_page.hpp"

#include <fmt/core.h>

#include <sstream>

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

class ManPage {
 public:
  explicit ManPage(const Language& language) : language_(language) {}

  std::string of(Commands commands) && {
    page_ = fmt::format(".TH HORARIO 1 \"\" \"horario {}\" \"{}\"\n.nh\n.ad l\n", HORARIO_VERSION,
                        line(tr("User Commands")));
    heading(tr("NAME"));
    page_ += "horario \\- " + line(tr("make and check university course timetables")) + '\n';
    synopsis(commands);
    heading(tr("DESCRIPTION"));
    page_ += line(about_horario()) + "\n.PP\n" + lines(about_semesters()) + ".PP\n";
    page_ += "\\fB\\-\\-generate\\fR " + line(tr("prints this page, or the completions for a shell.")) + '\n';
    heading(tr("COMMANDS"));
    for (const Command& command : commands) describe(command);
    heading(tr("EXIT STATUS"));
    page_ += line(about_exit_codes()) + '\n';
    heading(tr("ENVIRONMENT"));
    item("\\fBLANGUAGE\\fR, \\fBLC_ALL\\fR, \\fBLC_MESSAGES\\fR, \\fBLANG\\fR",
         tr("The language of terminals, pages and workbooks. JSON, CSV, calendars and pipes follow only "
            "--lang."));
    files();
    return std::move(page_);
  }

 private:
  [[nodiscard]] std::string line(const Text& text) const { return roff(text.in(language_)); }

  [[nodiscard]] std::string lines(const Text& text) const {
    std::istringstream all(text.in(language_));
    std::string kept;
    for (std::string one; std::getline(all, one);) kept += roff(one) + "\n.br\n";
    return kept;
  }

  void heading(const Text& name) { page_ += ".SH " + line(name) + '\n'; }
  void item(const std::string& tag, const Text& text) { page_ += ".TP\n" + tag + '\n' + line(text) + '\n'; }

  void synopsis(Commands commands) {
    heading(tr("SYNOPSIS"));
    for (const Command& command : commands)
      page_ += fmt::format("\\fBhorario {}\\fR {}\n.br\n", roff(command.name), line(command.usage));
    page_ += fmt::format(R"(\fBhorario\fR [{}] \fB\-\-help\fR
.br
\fBhorario \-\-version\fR
.br
\fBhorario \-\-generate\fR man|bash|zsh|fish
)",
                         line(tr("COMMAND")));
  }

  void describe(const Command& command) {
    page_ += fmt::format(".SS {}\n{}\n{}", roff(command.name), line(command.summary), lines(command.details));
    for (const Flag& flag : command.flags())
      item(fmt::format("{}\\fB\\-\\-{}\\fR{}", flag.letter.empty() ? "" : "\\fB\\-" + flag.letter + "\\fR, ",
                       roff(flag.name), flag.value.empty() ? "" : " \\fI" + line(flag.value) + "\\fR"),
           flag.help);
    page_ += fmt::format(".PP\n{}\n.RS\n{}\n.RE\n", line(tr("Example:")), line(command.example));
  }

  void files() {
    heading(tr("FILES"));
    page_ += line(tr("These are under the folder where Horario is installed or unpacked, such as /usr. "
                     "horario --help gives their full paths.")) +
             '\n';
    item(".I share/doc/horario/docs/" + line(tr("guide.md")),
         tr("From a spreadsheet to a published timetable. The rest of the manual is beside it."));
    item(".I share/horario/datasets", tr("The semesters that the examples name."));
  }

  const Language& language_;
  std::string page_;
};

}  // namespace

std::string man_page(Commands commands, const Language& language) { return ManPage(language).of(commands); }

}  // namespace horario::cli

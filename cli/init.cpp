#include "inputs.hpp"

namespace horario::cli {
namespace {

Flags init_flags() {
  return {path_flag(
      "from", tr("take the sections, structures and blocks from last term's timetable, or all of a FET file"),
      tr("TIMETABLE"))};
}

Exit run_init(const Arguments& arguments) {
  const std::string& path = arguments.operands.front();
  const Console& console = arguments.console;
  if (arguments.has("from")) {
    const Semester last_term =
        load_semester({{arguments.text("from")}, arguments.options, console}, Purpose::check);
    if (const auto set_aside = write_starter(path, last_term, console.of_files()); !set_aside.empty()) {
      console.warn(
          tr("{} of the sections had no time, and went to the table named arranged. To "
             "place one, move it to sections and give it a structure.",
             set_aside.size()));
    }
  } else {
    write_starter(path, console.of_files());
  }
  console.tell(tr("Wrote {0}. Edit it, then run: horario solve \"{0}\" -o timetable.html", path));
  return Exit::success;
}

}  // namespace

Command init_command() {
  return {
      .name = "init",
      .usage = tr("FOLDER|FILE.xlsx [--from TIMETABLE|FILE.fet]"),
      .summary = tr("Start a semester, from an example or from last term."),
      .details = tr("Nothing is ever overwritten."),
      .example = tr("horario init autumn.xlsx"),
      .most_operands = 1,
      .own_flags = init_flags,
      .run = run_init,
  };
}

}  // namespace horario::cli

#include <fmt/core.h>

#include "command.hpp"

namespace horario::cli {
namespace {

void add_init_options(po::options_description& options) {
  options.add_options()("from", po::value<std::string>()->value_name("TIMETABLE"),
                        "take the sections, structures and blocks from last term's timetable");
}

Exit run_init(const Arguments& arguments) {
  const std::string& path = arguments.operands.front();
  if (arguments.has("from")) {
    const Semester last_term = load_semester({{arguments.text("from")}, arguments.options}, Purpose::check);
    if (const auto set_aside = write_starter(path, last_term); !set_aside.empty()) {
      tell(
          fmt::format("warning: {} of the sections had no time, and went to the table named arranged. To "
                      "place one, move it to sections and give it a structure.",
                      set_aside.size()));
    }
  } else {
    write_starter(path);
  }
  tell(fmt::format("Wrote {0}. Edit it, then run: horario solve \"{0}\" -o timetable.html", path));
  return Exit::success;
}

}  // namespace

const Command init_command{
    .name = "init",
    .usage = "FOLDER|FILE.xlsx [--from TIMETABLE]",
    .summary = "Start a semester, from an example or from last term.",
    .details = "Nothing is ever overwritten.",
    .example = "horario init autumn.xlsx",
    .most_operands = 1,
    .add_options = add_init_options,
    .run = run_init,
};

}  // namespace horario::cli

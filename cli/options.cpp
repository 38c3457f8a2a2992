#include <algorithm>

#include "inputs.hpp"
#include "number_option.hpp"

namespace horario::cli {
namespace {

Flags options_flags() {
  return {{"part", tr("of a section whose meetings are placed apart, which one (default 1)"), Text("N")},
          style_flag(),
          json_flag()};
}

Id chosen_part(const Arguments& arguments, const Semester& semester, Id first) {
  const auto parts = static_cast<Id>(std::max<std::ptrdiff_t>(
      1, std::ranges::count(semester.sections, std::optional(first), &Section::part_of)));
  if (arguments.has("part")) return first + number_option(arguments, "part", Id{1}, parts) - 1;
  if (parts > 1)
    arguments.console.tell(tr("This is part 1 of the section's {}; --part chooses another.", parts));
  return first;
}

Exit run_options(const Arguments& arguments) {
  if (arguments.operands.size() < 3) throw UsageError(tr("name a semester, a timetable and a section"));
  const Semester semester = load_semester(arguments, Purpose::check);
  const Timetable timetable = load_timetable(arguments, semester, arguments.operands[1]);
  const Id section = chosen_part(arguments, semester, find_section(semester, arguments.operands[2]));
  const std::vector<PlaceOption> options = options_of(semester, timetable, section);
  if (options.empty())
    arguments.console.warn(tr("it has no structure and no time in the semester, so it has no blocks."));
  print(arguments.has("json")
            ? options_to_json(semester, section, options, arguments.console.of_scripts())
            : options_to_text(semester, timetable, section, options, arguments.console.of_printing()));
  return Exit::success;
}

}  // namespace

Command options_command() {
  return {
      .name = "options",
      .usage = tr("SEMESTER TIMETABLE SECTION [OPTIONS]"),
      .summary = tr("List where one section can go, and what would clear the other places."),
      .details = tr("SECTION is its course and section, as in Calculus-1, or a course that has only one."),
      .example = tr("horario options datasets/spring-2020 timetable.csv \"Course 21-1\""),
      .most_operands = 3,
      .own_flags = options_flags,
      .run = run_options,
  };
}

}  // namespace horario::cli

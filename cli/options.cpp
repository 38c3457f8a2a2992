#include <fmt/core.h>

#include <algorithm>

#include "command.hpp"
#include "number_option.hpp"

namespace horario::cli {
namespace {

void add_options_options(po::options_description& options) {
  options.add_options()("part", po::value<std::string>()->value_name("N"),
                        "of a section whose meetings are placed apart, which one (default 1)");
  add_style_option(options);
  add_json_option(options);
}

Id chosen_part(const Arguments& arguments, const Semester& semester, Id first) {
  const auto parts = static_cast<Id>(std::max<std::ptrdiff_t>(
      1, std::ranges::count(semester.sections, std::optional(first), &Section::part_of)));
  if (arguments.has("part"))
    return first + number_option(arguments, "part", Id{1}, parts, "a whole number") - 1;
  if (parts > 1) tell(fmt::format("This is part 1 of the section's {}; --part chooses another.", parts));
  return first;
}

Exit run_options(const Arguments& arguments) {
  if (arguments.operands.size() < 3) throw UsageError("name a semester, a timetable and a section");
  const Semester semester = load_semester(arguments, Purpose::check);
  const Timetable timetable = load_timetable(semester, arguments.operands[1]);
  const Id section = chosen_part(arguments, semester, find_section(semester, arguments.operands[2]));
  const std::vector<PlaceOption> options = options_of(semester, timetable, section);
  if (options.empty()) tell("warning: it has no structure and no time in the semester, so it has no blocks.");
  print(arguments.has("json") ? options_to_json(semester, section, options)
                              : options_to_text(semester, timetable, section, options));
  return Exit::success;
}

}  // namespace

const Command options_command{
    .name = "options",
    .usage = "SEMESTER TIMETABLE SECTION [OPTIONS]",
    .summary = "List where one section can go, and what would clear the other places.",
    .details = "SECTION is its course and section, as in Calculus-1, or a course that has only one.",
    .example = "horario options datasets/spring-2020 timetable.csv \"Course 21-1\"",
    .most_operands = 3,
    .add_options = add_options_options,
    .run = run_options,
};

}  // namespace horario::cli

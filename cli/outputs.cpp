#include "outputs.hpp"

#include <algorithm>

namespace horario::cli {

Flags publish_flags() {
  return {output_flag(tr("write the timetable to FILE, in the format of its extension (.html, .xlsx, .csv, "
                         ".json, .ics, .fet); may be repeated")),
          {"professor", tr("print this professor's week, or put only that in the .ics"), tr("NAME")},
          {"cohort", tr("the same for a cohort"), tr("\"PROGRAM TERM\"")},
          {"term-start", tr("for .ics: the first day of classes"), tr("YYYY-MM-DD")},
          {"term-end", tr("for .ics: the last day of classes"), tr("YYYY-MM-DD")},
          {"time-zone", tr("for .ics: a name like America/Mexico_City"), tr("ZONE")},
          path_flag("replaces", tr("for .ics: the calendar that it revises, if not the file of -o itself"),
                    tr("OLD.ics")),
          style_flag()};
}

PublishOptions publish_options(const Arguments& arguments, const Semester& semester) {
  const auto given = [&](const char* option) -> std::string {
    if (!arguments.has(option)) return {};
    if (arguments.text(option).empty()) throw UsageError(tr("--{} is empty", option));
    return arguments.text(option);
  };
  PublishOptions options{given("professor"),          given("cohort"),    given("term-start"),
                         given("term-end"),           given("time-zone"), given("replaces"),
                         arguments.console.of_files()};
  const auto files = arguments.outputs();
  if (!options.replaces.empty() && std::none_of(files.begin(), files.end(), is_calendar_path))
    throw UsageError(tr("--replaces is only for a calendar; add -o FILE.ics, or leave it out"));
  if (wants_grid(arguments) && arguments.has("json"))
    throw UsageError(tr("a weekly grid and --json cannot share standard output; leave one of them out"));
  check_options(semester, options, files);
  return options;
}

void put_files(const Arguments& arguments, const Semester& semester, const Timetable& timetable,
               const PublishOptions& options, const std::vector<std::string>& paths,
               const std::vector<std::string>& other_inputs) {
  publish(semester, timetable, options, paths, other_inputs);
  if (std::none_of(paths.begin(), paths.end(), is_calendar_path)) return;
  for (const auto& warning : calendar_warnings(semester, timetable, options))
    arguments.console.warn({warning});
}

bool wants_grid(const Arguments& arguments) {
  const auto files = arguments.outputs();
  return (arguments.has("professor") || arguments.has("cohort")) &&
         std::none_of(files.begin(), files.end(), is_calendar_path);
}

void print_grid(const Arguments& arguments, const Semester& semester, const Timetable& timetable,
                PublishOptions options) {
  options.language = arguments.console.of_printing();
  print(to_grid(semester, timetable, options));
}

void warn_not_valid(const Console& console) {
  console.warn(tr("this timetable is not valid; horario check lists the rules that it breaks."));
}

}  // namespace horario::cli

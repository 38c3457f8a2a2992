#include "outputs.hpp"

#include <algorithm>

namespace horario::cli {

void add_publish_options(po::options_description& options) {
  const auto text = [](const char* name) { return po::value<std::string>()->value_name(name); };
  auto add = options.add_options();
  add("output,o", po::value<std::vector<std::string>>()->value_name("FILE"),
      "write the timetable to FILE, in the format of its extension (.html, .xlsx, .csv, .json, .ics); may be "
      "repeated");
  add("professor", text("NAME"), "print this professor's week, or put only that in the .ics");
  add("cohort", text("\"PROGRAM TERM\""), "the same for a cohort");
  add("term-start", text("YYYY-MM-DD"), "for .ics: the first day of classes");
  add("term-end", text("YYYY-MM-DD"), "for .ics: the last day of classes");
  add("time-zone", text("ZONE"), "for .ics: a name like America/Mexico_City");
  add("replaces", text("OLD.ics"), "for .ics: the calendar that it revises, if not the file of -o itself");
  add_style_option(options);
}

PublishOptions publish_options(const Arguments& arguments, const Semester& semester) {
  const auto given = [&](const char* option) -> std::string {
    if (!arguments.has(option)) return {};
    if (arguments.text(option).empty()) throw UsageError(std::string("--") + option + " is empty");
    return arguments.text(option);
  };
  PublishOptions options{given("professor"), given("cohort"),    given("term-start"),
                         given("term-end"),  given("time-zone"), given("replaces")};
  const auto files = arguments.outputs();
  if (!options.replaces.empty() && std::none_of(files.begin(), files.end(), is_calendar_path))
    throw UsageError("--replaces is only for a calendar; add -o FILE.ics, or leave it out");
  if (wants_grid(arguments) && arguments.has("json"))
    throw UsageError("a weekly grid and --json cannot share standard output; leave one of them out");
  check_options(semester, options, files);
  return options;
}

void put_files(const Semester& semester, const Timetable& timetable, const PublishOptions& options,
               const std::vector<std::string>& paths, const std::vector<std::string>& other_inputs) {
  publish(semester, timetable, options, paths, other_inputs);
  if (std::none_of(paths.begin(), paths.end(), is_calendar_path)) return;
  for (const auto& warning : calendar_warnings(semester, timetable, options))
    tell("warning: " + warning.message());
}

bool wants_grid(const Arguments& arguments) {
  const auto files = arguments.outputs();
  return (arguments.has("professor") || arguments.has("cohort")) &&
         std::none_of(files.begin(), files.end(), is_calendar_path);
}

}  // namespace horario::cli

#include <algorithm>
#include <deque>
#include <limits>

#include "inputs.hpp"

namespace horario::cli {
namespace {

Flags compare_flags() {
  return {output_flag(tr("write them side by side to FILE (.html, .xlsx, .csv, .json); may be repeated")),
          style_flag(), json_flag()};
}

Exit run_compare(const Arguments& arguments) {
  if (arguments.operands.size() < 3) throw UsageError(tr("name two or more timetables after the semester"));
  const Semester semester = load_semester(arguments, Purpose::check);
  std::vector<Compared> timetables;
  std::deque<Timetable> read;
  std::vector<NamedTimetable> named;
  std::vector<InputProblem> problems;
  for (const std::string& path : std::span(arguments.operands).subspan(1)) {
    try {
      const Timetable& timetable = read.emplace_back(load_timetable_as_typed(arguments, semester, path));
      named.push_back({path, &timetable, ""});
      timetables.push_back({path, measure(semester, timetable, check(semester, timetable))});
    } catch (const InputError& error) {
      problems.insert(problems.end(), error.problems().begin(), error.problems().end());
    }
  }
  if (!problems.empty()) throw InputError(std::move(problems));
  publish(semester, named, arguments.outputs(), {arguments.operands.begin() + 1, arguments.operands.end()},
          arguments.console.of_files());
  print(arguments.has("json") ? comparison_to_json(semester, timetables)
                              : comparison_to_text(semester, timetables, arguments.console.of_printing()));
  const auto valid = [](const Compared& timetable) { return timetable.quality.violations == 0; };
  return std::all_of(timetables.begin(), timetables.end(), valid) ? Exit::success : Exit::negative;
}

}  // namespace

Command compare_command() {
  return {
      .name = "compare",
      .usage = tr("SEMESTER TIMETABLE TIMETABLE... [-o FILE]... [OPTIONS]"),
      .summary = tr("Set timetables side by side: in total, and for each cohort and professor."),
      .details = tr("An invalid timetable has no cost and ranks last. The exit code is 1 if there is one."),
      .example =
          tr("horario compare datasets/spring-2020 timetable.csv datasets/published/spring-2020-catalog.csv"),
      .most_operands = std::numeric_limits<std::size_t>::max(),
      .own_flags = compare_flags,
      .run = run_compare,
  };
}

}  // namespace horario::cli

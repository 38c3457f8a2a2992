#include "competition.hpp"

namespace horario::cli {
namespace {

void add_check_options(po::options_description& options) {
  add_style_option(options);
  add_json_option(options);
}

Exit run_check(const Arguments& arguments) {
  if (names_competition(arguments)) return check_competition(arguments);
  const Semester semester = load_semester(arguments, Purpose::check);
  std::optional<Timetable> timetable;
  if (arguments.operands.size() > 1) timetable = load_timetable(semester, arguments.operands[1]);
  const Report report = timetable ? check(semester, *timetable) : check(semester);
  const Quality quality = timetable ? measure(semester, *timetable, report) : measure(semester, report);
  const bool timed = !report.coverage || report.coverage->timed != 0;
  print(arguments.has("json")
            ? report_to_json(semester, report, &quality)
            : report_to_text(semester, report) + (timed ? summary_to_text(semester, quality) : ""));
  return report.valid() ? Exit::success : Exit::negative;
}

}  // namespace

const Command check_command{
    .name = "check",
    .usage = "SEMESTER [TIMETABLE] [OPTIONS]",
    .summary = "List the rules that a timetable breaks, or give its cost and strain.",
    .details =
        "Without a TIMETABLE, the times already in the semester are checked.\n"
        "TIMETABLE may be the .sol file that CBC or HiGHS wrote for an exported model.\n"
        "The two may also be an ITC 2019 problem and its solution (.xml), or those of ITC 2007 (.ctt or "
        ".ectt, and .sol).",
    .example = "horario check datasets/spring-2020 timetable.csv",
    .most_operands = 2,
    .add_options = add_check_options,
    .run = run_check,
};

}  // namespace horario::cli

#include "competition.hpp"
#include "inputs.hpp"

namespace horario::cli {
namespace {

Flags check_flags() { return {style_flag(), json_flag()}; }

Exit run_check(const Arguments& arguments) {
  if (names_competition(arguments)) return check_competition(arguments);
  const Semester semester = load_semester(arguments, Purpose::check);
  std::optional<Timetable> timetable;
  if (arguments.operands.size() > 1)
    timetable = load_timetable_as_typed(arguments, semester, arguments.operands[1]);
  const Report report = timetable ? check(semester, *timetable) : check(semester);
  const Quality quality = timetable ? measure(semester, *timetable, report) : measure(semester, report);
  const bool timed = !report.coverage || report.coverage->timed != 0;
  if (arguments.has("json")) {
    print(report_to_json(semester, report, &quality, arguments.console.of_scripts()));
  } else {
    const Language language = arguments.console.of_printing();
    print_prose(report_to_text(semester, report, language) +
                (timed ? summary_to_text(semester, quality, language) : ""));
  }
  return report.valid() ? Exit::success : Exit::negative;
}

}  // namespace

Command check_command() {
  return {
      .name = "check",
      .usage = tr("SEMESTER [TIMETABLE] [OPTIONS]"),
      .summary = tr("List the rules that a timetable breaks, or give its cost and strain."),
      .details =
          tr("Without a TIMETABLE, the times already in the semester are checked.\n"
             "TIMETABLE may be the .sol file that CBC or HiGHS wrote for an exported model.\n"
             "The two may also be an ITC 2019 problem and its solution (.xml), or those of ITC 2007 (.ctt or "
             ".ectt, and .sol)."),
      .example = tr("horario check datasets/spring-2020 timetable.csv"),
      .most_operands = 2,
      .own_flags = check_flags,
      .run = run_check,
  };
}

}  // namespace horario::cli

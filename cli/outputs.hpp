// The options that say where timetables go, and whose week they show.
#pragma once

#include "command.hpp"

namespace horario::cli {

/// -o, --professor, --cohort, those of a calendar, and --style.
[[nodiscard]] Flags publish_flags();

/// Throws unless the options suit the semester and the files of -o.
[[nodiscard]] PublishOptions publish_options(const Arguments& arguments, const Semester& semester);

/// Publishes, and warns of what a calendar leaves out.
void put_files(const Arguments& arguments, const Semester& semester, const Timetable& timetable,
               const PublishOptions& options, const std::vector<std::string>& paths,
               const std::vector<std::string>& other_inputs);

/// Whether --professor or --cohort asks for a grid on standard output, and not for a calendar.
[[nodiscard]] bool wants_grid(const Arguments& arguments);
void print_grid(const Arguments& arguments, const Semester& semester, const Timetable& timetable,
                PublishOptions options);

/// Warns that an exported timetable breaks rules.
void warn_not_valid(const Console& console);

}  // namespace horario::cli

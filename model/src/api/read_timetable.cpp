// A timetable file is a table, or else a solver's answer to the integer program.
#include <horario/model/read.hpp>

#include "base/strings.hpp"
#include "lp/read_solution.hpp"
#include "read/semester/timetable_rows.hpp"

namespace horario {

Timetable read_timetable(const Semester& semester, const std::string& path,
                         std::vector<InputProblem>* found_warnings) {
  if (detail::lower_case(path).ends_with(".sol")) return detail::read_solution(semester, path);
  return detail::read_timetable_rows(semester, path, found_warnings);
}

}  // namespace horario

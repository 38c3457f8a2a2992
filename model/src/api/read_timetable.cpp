// A timetable file is a table, or else a solver's answer to the integer program.
#include <horario/model/read.hpp>

#include "api/enrol.hpp"
#include "base/problems.hpp"
#include "base/strings.hpp"
#include "lp/read_solution.hpp"
#include "read/semester/enrolment_rows.hpp"
#include "read/semester/timetable_rows.hpp"

namespace horario {

Timetable read_timetable(const Semester& semester, const std::string& path,
                         std::vector<InputProblem>* found_warnings) {
  return read_timetable(semester, path, found_warnings, std::nullopt);
}

Timetable read_timetable(const Semester& semester, const std::string& path,
                         std::vector<InputProblem>* found_warnings,
                         std::optional<std::chrono::duration<double>> enrolling_limit) {
  Timetable timetable = detail::lower_case(path).ends_with(".sol")
                            ? detail::read_solution(semester, path)
                            : detail::read_timetable_rows(semester, path, found_warnings);
  if (semester.students.empty()) return timetable;
  std::vector<InputProblem> found;
  if (auto enrolments = detail::read_enrolments(semester, path, found)) {
    timetable.enrolments = std::move(*enrolments);
  } else {
    detail::enrol_within(enrolling_limit, semester, timetable);
    found.push_back(
        detail::problem_of(path, detail::tr("lists no enrolments, so the students were given sections anew"),
                           detail::tr("To keep theirs, use the timetable as .xlsx or .json")));
  }
  if (found_warnings != nullptr) found_warnings->insert(found_warnings->end(), found.begin(), found.end());
  return timetable;
}

void refuse_extras(const Timetable& timetable, const std::string& path) {
  std::vector<InputProblem> problems;
  for (const auto& [course, section, row] : timetable.extras) {
    problems.push_back(detail::problem_at(
        path, row, "course", course,
        detail::tr("has no section \"{}\" in the semester, or it is placed twice", section),
        detail::tr("Correct the row, or delete it")));
  }
  if (!problems.empty()) throw InputError(std::move(problems));
}

}  // namespace horario

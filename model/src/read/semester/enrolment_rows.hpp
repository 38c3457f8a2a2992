// The enrolments that a workbook or a JSON file lists beside its timetable.
#pragma once

#include <horario/model/read.hpp>
#include <optional>
#include <string>
#include <vector>

namespace horario::detail {

/// Nothing if the file has no such list. Throws InputError. Rows that the semester has no place for are left
/// out, each with a warning.
[[nodiscard]] std::optional<std::vector<Enrolment>> read_enrolments(const Semester& semester,
                                                                    const std::string& path,
                                                                    std::vector<InputProblem>& warnings);

}  // namespace horario::detail

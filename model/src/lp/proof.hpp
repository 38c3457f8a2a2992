// A conflict as a 0/1 program that every valid timetable would solve, so that "infeasible" is a proof.
#pragma once

#include <horario/model/semester.hpp>
#include <optional>
#include <span>
#include <string>

namespace horario::detail {

/// `cause` are sections that cannot all be placed, whatever becomes of the others. Each function gives the
/// text of an .lp file, or nothing if the conflict is too large to be stated so that the program is
/// infeasible.
[[nodiscard]] std::optional<std::string> proof_of_conflict(const Semester& semester,
                                                           std::span<const Id> cause);

/// `sections` are the first parts of all the sections of some courses that cannot seat their students.
[[nodiscard]] std::optional<std::string> proof_of_too_few_seats(const Semester& semester,
                                                                std::span<const Id> sections);

}  // namespace horario::detail

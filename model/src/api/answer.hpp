// From a first valid timetable to the answer, which the checker judges.
#pragma once

#include <stdexcept>
#include <string_view>

#include "compile/semester.hpp"
#include "search/run.hpp"

namespace horario::detail {

/// Does all that `run.options` ask for. `from` stands in for theirs, and `homes` are its homes.
[[nodiscard]] Answer answer_from(const CompiledSemester& compiled, Solution first, const Timetable* from,
                                 const Homes* homes, Run& run);

/// Makes `failed` a partial answer, or a solved one if all can be placed after all. It leaves out as few of
/// the `locked` sections as it can.
[[nodiscard]] Answer answer_in_part(const CompiledSemester& whole, const Found& first, Answer failed,
                                    std::span<const Id> locked, Run& run);

/// The unknown answer of a run that is overdue.
[[nodiscard]] Answer answer_too_late(const Run& run);

/// `solve` for a semester in which the `locked` sections are pinned already.
[[nodiscard]] Answer solve_pinned(const Semester& semester, std::span<const Id> locked,
                                  const SolveOptions& options);

/// `semester` with the locks of `held` as pins. A section that is locked where it may not be has no time
/// left.
[[nodiscard]] Semester with_locks_kept(const Semester& semester, const Timetable& held);

/// `solve`, with the locks of `held` kept. Its `from` may be another timetable, or none.
[[nodiscard]] Answer solve_around_locks(const Semester& semester, const Timetable& held,
                                        SolveOptions options);

/// For an answer to a rewritten semester. The checker judges each of its timetables against the user's own
/// `semester`, and its reports replace those of the answer.
void check_against(const Semester& semester, Answer& answer);

/// Throws the std::logic_error that says that a timetable of our own breaks a rule.
[[noreturn]] void refuse_own_timetable(const Violation& violation);

/// The checker's report. It throws std::logic_error at any violation but `allowed`.
[[nodiscard]] Report checked(const Semester& semester, const Timetable& timetable,
                             std::string_view allowed = {});

}  // namespace horario::detail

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

/// Makes `failed` a partial answer, or a solved one if all can be placed after all.
[[nodiscard]] Answer answer_in_part(const CompiledSemester& whole, const Found& first, Answer failed,
                                    Run& run);

/// What the checker makes of a solution, which must be valid.
[[nodiscard]] double score_of(const CompiledSemester& compiled, const Solution& solution);

/// `solve`, with the locks of `held` kept. Its `from` may be another timetable, or none.
[[nodiscard]] Answer solve_around_locks(const Semester& semester, const Timetable& held,
                                        SolveOptions options);

/// The checker's report. It throws std::logic_error at any violation but `allowed`.
[[nodiscard]] Report checked(const Semester& semester, const Timetable& timetable,
                             std::string_view allowed = {});

}  // namespace horario::detail

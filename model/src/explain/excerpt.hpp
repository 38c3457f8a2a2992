// Some of a semester's sections, as a semester of their own.
#pragma once

#include <horario/model/semester.hpp>
#include <horario/model/timetable.hpp>
#include <span>

namespace horario::detail {

/// What becomes of the sections that are left out.
enum class Rest : std::uint8_t {
  /// As if their rows were deleted. That can make a semester harder, as it leaves a cohort fewer weeks.
  deleted,
  /// They fit any week, so leaving out whole classes never makes a semester harder.
  wildcards,
};

/// Section i of the result is `sections[i]`; wildcards follow. Sections and cohorts alone are renumbered.
/// The parts of a section must follow each other. It has only what the hard rules on times and rooms need.
[[nodiscard]] Semester excerpt(const Semester& semester, std::span<const Id> sections, Rest rest);

/// As if the other rows were deleted, with the students and all that is priced.
[[nodiscard]] Semester with_only(const Semester& semester, std::span<const Id> sections);

// A timetable of a semester as one of an excerpt, and back. `sections` are sorted.
[[nodiscard]] Timetable narrowed_to(const Timetable& timetable, std::span<const Id> sections);
[[nodiscard]] Timetable widened_from(Timetable part, std::span<const Id> sections, std::size_t count);

/// Makes each enrolment a student who asks for just its courses. Returns whose each was.
std::vector<Id> enrolments_as_students(Semester& semester, Timetable& timetable);

/// A wildcard runs in no week of the term, and so overlaps nothing.
[[nodiscard]] inline bool is_wildcard(const Section& section) { return section.weeks == 0; }

/// Whether each class has a pin or a structure, as solving requires.
[[nodiscard]] bool is_placeable(const Semester& semester);

}  // namespace horario::detail

// The solver takes each part of a section for a section. This says what ties them in terms that it knows.
#pragma once

#include <horario/model/semester.hpp>
#include <memory>

namespace horario::detail {

/// Parts that are yet to be placed get a rule that keeps them apart. A cohort takes pinned parts as courses
/// of their own or, where it has a choice of sections, through a stand-in: a further section that has all of
/// their meetings, and no professor or room. Null if no section has parts.
[[nodiscard]] std::unique_ptr<const Semester> with_parts_tied(const Semester& semester);

/// A stand-in has one season and one class, so it asks too much if the parts differ in those. This asks too
/// little instead: a cohort takes only the first part of such a section. Null if every stand-in is exact.
[[nodiscard]] std::unique_ptr<const Semester> with_parts_loose(const Semester& semester);

[[nodiscard]] inline bool is_stand_in(const Section& section) { return section.size < 0; }

}  // namespace horario::detail

// Generated semesters. A seed gives the same one on every platform.
#pragma once

#include <horario/model/semester.hpp>

namespace horario::bench {

// These are built around a timetable, so each has one.

/// About 107 sections for each department, which share some professors and courses. Loosely constrained.
[[nodiscard]] Semester campus(Id departments, std::uint64_t seed);

/// One afternoon term, in which professors and cohorts have 13 classes on average and room for about 16.
[[nodiscard]] Semester tight(Id sections, std::uint64_t seed);

/// A random Latin square with round(1.6 order^1.55) holes, where completing it is hardest. Rows are
/// professors, columns are cohorts, and the other cells are pinned.
[[nodiscard]] Semester quasigroup(Id order, std::uint64_t seed);

// These are overfull, so they have none.

/// One professor with one more section than there are blocks.
[[nodiscard]] Semester pigeon(Id blocks);

/// A campus with one cohort of 15 courses, where at most 14 of their blocks are disjoint.
[[nodiscard]] Semester hidden(Id departments, std::uint64_t seed);

/// A campus with one cohort of four structures, which needs 2,900 minutes of a window of 2,880.
[[nodiscard]] Semester mixed(Id departments, std::uint64_t seed);

}  // namespace horario::bench

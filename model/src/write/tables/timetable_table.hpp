// The sections table with its times filled in, in the columns that it was read with.
#pragma once

#include <horario/model/timetable.hpp>

#include "base/table.hpp"

namespace horario::detail {

enum class TableUse : std::uint8_t {
  timetable,
  next_term,  ///< It will be read as no export, so it says in our own columns all that was understood.
};

/// The terms of a sum that have no time share one row, as they did in the input. This is the part that
/// writes the rows of `id`.
[[nodiscard]] Id row_holder(const Semester& semester, const Timetable& timetable, Id id);

/// The table that every format shows: a header, then a row for each meeting time of each section.
[[nodiscard]] Table timetable_table(const Semester& semester, const Timetable& timetable,
                                    TableUse use = TableUse::timetable);

}  // namespace horario::detail

// Takes a timetable from one reading of a semester to the next, in which any id may have changed.
#pragma once

#include <horario/model/timetable.hpp>

namespace horario::detail {

struct CarriedOver {
  Timetable timetable;
  std::vector<std::string> dropped;  ///< The labels of the sections that had a time, and are gone.
  bool enrolled_anew = false;
};

/// Sections, professors, rooms and students are matched by name. Each section keeps its place, professor and
/// lock, unless it stood where `before` put it: then it follows its pin in `now`, as a new section does.
[[nodiscard]] CarriedOver carry_over(const Semester& before, const Timetable& timetable, const Semester& now);

}  // namespace horario::detail

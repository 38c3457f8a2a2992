// Last term's sections without their rooms, in the fewest parts that can then be placed anew.
#pragma once

#include <horario/model/language.hpp>
#include <horario/model/timetable.hpp>

namespace horario::detail {

struct Loosened {
  Semester semester;  ///< Its sections are still pinned. What was one class has one `meets with` label.
  std::vector<Text> previously;  ///< The times and rooms of each.
  std::vector<Id> origins;       ///< The section of last term that each starts with.
};

[[nodiscard]] Loosened loosened(const Semester& last_term);

}  // namespace horario::detail

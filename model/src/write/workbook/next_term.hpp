// Last term's timetable, as a semester that is yet to be solved.
#pragma once

#include <horario/model/language.hpp>
#include <horario/model/semester.hpp>

#include "base/table.hpp"

namespace horario::detail {

struct NextTerm {
  Table sections;
  Table blocks;
  Table arranged;  ///< The sections that had neither a time nor a structure.
  std::vector<Id> set_aside;
};

/// `language` is that of the days in the column `previously`. Throws InputError if no section has a time or a
/// structure.
[[nodiscard]] NextTerm next_term(const Semester& last_term, const Language& language);

}  // namespace horario::detail

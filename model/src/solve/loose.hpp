// The cohort rule in full, leaving it to the search which sections go together.
#pragma once

#include "solve/encoding.hpp"

namespace horario::detail {

/// Gives each section a week of its own: the section, the courses of one section, and for each other course a
/// witness, which is a new variable equal to the block of some section of that course.
void add_loose_cohort(const Choices& choices, const Cohort& cohort, Encoding& encoding);

}  // namespace horario::detail

// Two events are *twins* if they can exchange their places in any valid timetable, and leave it valid. A
// search for one timetable may then keep their times in order, and so need not try them both ways round.
#pragma once

#include "instance/instance.hpp"

namespace horario::detail {

/// It may miss some.
[[nodiscard]] bool are_twins(const Instance& instance, Event a, Event b);

/// Whether the courses of `scope` stay what they are if the two change places, though perhaps not in order.
/// So it is if it has neither, or has each once: in one course, or each as a course of its own.
[[nodiscard]] bool has_alike(Scope scope, Event a, Event b);

}  // namespace horario::detail

// Load rules and week rules, for the engine: as clauses and sums on a Diary.
#pragma once

#include "constraints/load/load_week.hpp"
#include "constraints/load/week_rules.hpp"

namespace horario::detail {

/// Whether a diary can state it. It cannot where times have weeks of their own, where classes share a
/// sitting, or in a very large problem.
[[nodiscard]] bool suits_diary(const LoadWeek& week, const Encoding& encoding);
/// For a rule with no plan.
void post_load(const LoadWeek& week, Encoding& encoding);
/// For the units of `offers`, when a student can attend them all. Returns whether that is known to be so.
bool post_load(const LoadWeek& week, const Choice& offers, Encoding& encoding);

/// All members of `week` must be present.
void post_week_rule(const WeekRule& rule, Scope week, Encoding& encoding);

}  // namespace horario::detail

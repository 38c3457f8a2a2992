// Load rules and week rules, for the engine: as clauses and sums on a Diary.
#pragma once

#include "constraints/load/load_week.hpp"
#include "constraints/load/week_rules.hpp"

namespace horario::detail {

/// Returns whether that states the rule in full. It does not where a student could choose in too many ways,
/// where times have weeks of their own, where classes share a sitting, or in a very large problem.
[[nodiscard]] bool post_load(const LoadWeek& week, Encoding& encoding);

/// Whether that one of the rule's weeks is to be posted on a diary. Of many, only a sample are.
[[nodiscard]] bool gets_diary(const WeekRule& rule, std::size_t week, const Encoding& encoding);
/// All members of `week` must be present.
void post_week_rule(const WeekRule& rule, Scope week, Encoding& encoding);

}  // namespace horario::detail

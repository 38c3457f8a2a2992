// What a row of the rules table asks, apart from whom it is about.
#pragma once

#include "read/cells/rule_phrase.hpp"
#include "read/sheets/record.hpp"

namespace horario::detail {

/// Completes `phrase` with the row's amount, times and cost. `reads_during` is false if that column is
/// something else.
void read_rule_cells(const Record& record, bool reads_during, RulePhrase& phrase);

}  // namespace horario::detail

// Fewer and larger groups that keep the same pairs apart.
#pragma once

#include <horario/model/semester.hpp>
#include <vector>

namespace horario::bench {

/// Joins groups whose members are all kept apart anyway, and so drops each that another contains. Every
/// group given is within one of those returned, which are sorted.
[[nodiscard]] std::vector<std::vector<Id>> merged_cliques(std::vector<std::vector<Id>> groups, Id members);

}  // namespace horario::bench

// Names that are probably one name, misspelt.
#pragma once

#include <horario/model/semester.hpp>
#include <string>
#include <utility>
#include <vector>

namespace horario::detail {

/// Pairs of a name and an earlier one that differs only in accents, punctuation, the order of its words, or
/// one slip in a word of four letters or more. Numbered names are never slips. Takes linear time.
[[nodiscard]] std::vector<std::pair<Id, Id>> near_duplicates(const std::vector<std::string>& names);

}  // namespace horario::detail

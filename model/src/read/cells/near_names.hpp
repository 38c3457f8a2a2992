// Names that are probably one name, misspelt or cut short.
#pragma once

#include <horario/model/semester.hpp>
#include <string>
#include <utility>
#include <vector>

namespace horario::detail {

/// Pairs of a name and an earlier one that differs only in accents, punctuation, the order of its words,
/// Roman for Arabic numbers, or one slip in a word of four letters or more. Numbered names are never slips.
/// Takes linear time.
[[nodiscard]] std::vector<std::pair<Id, Id>> near_duplicates(const std::vector<std::string>& names);

/// Pairs of a name and another whose words it abbreviates, as `P. Núñez` does `Pablo Núñez`. With
/// `fewer_words` it may also leave some out. Takes linear time, so it passes over words that very many share.
[[nodiscard]] std::vector<std::pair<Id, Id>> shortened_names(const std::vector<std::string>& names,
                                                             bool fewer_words);

}  // namespace horario::detail

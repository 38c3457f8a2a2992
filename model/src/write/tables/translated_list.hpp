// The list of sections in a language, as far as it then still reads back.
#pragma once

#include <horario/model/language.hpp>

#include "base/table.hpp"
#include "read/cells/schema.hpp"

namespace horario::detail {

/// The language's word for the field, if the reader knows that word, and otherwise its proper name.
[[nodiscard]] std::string heading_in(const Language& language, Field field);

/// `list` is a timetable_table of `semester`. It gets the language's days, and the headings that the user
/// typed or else the language's. Either is left as it is if the reader would otherwise take the table
/// differently.
[[nodiscard]] Table translated_list(Table list, const Semester& semester, const Language& language);

}  // namespace horario::detail

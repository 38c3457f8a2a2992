// The entries of a catalogue that a page's scripts use, for tr.js.
#pragma once

#include <horario/model/language.hpp>

namespace horario::detail {

/// A JSON object, with a list of forms for each call of tr, tr_for and tr_n in `script`. Empty for English.
[[nodiscard]] std::string script_translations(std::string_view script, const Language& language);

}  // namespace horario::detail

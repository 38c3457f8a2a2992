// From the text of a FlatZinc file to its answer.
#pragma once

#include <iosfwd>
#include <string_view>

#include "settings.hpp"

namespace horario::flatzinc {

/// Writes the answer to `out`, and warnings to `log`. Throws an Error if the file is at fault.
void run(std::string_view text, const Settings& settings, std::ostream& out, std::ostream& log);

}  // namespace horario::flatzinc

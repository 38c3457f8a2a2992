// How the library and the command make an InputProblem that can be translated. Not for other programs.
#pragma once

#include <horario/model/detail/tr.hpp>
#include <horario/model/read.hpp>
#include <system_error>

namespace horario::detail {

/// `reason` follows the quoted value, or else the file: "is blank". Neither it nor `fix` ends with a stop.
[[nodiscard]] InputProblem problem_at(Text file, Row row, std::string_view column, std::string_view value,
                                      Text reason, Text fix);
[[nodiscard]] InputProblem problem_at(std::string_view file, Row row, std::string_view column,
                                      std::string_view value, Text reason, Text fix);

/// Of a whole file, or with no `file` of the options.
[[nodiscard]] InputProblem problem_of(std::string_view file, Text reason, Text fix);
/// Throws that as an InputError.
[[noreturn]] void refuse(std::string_view file, Text reason, Text fix);

/// With its `file`, `reason` and `fix` in `language`.
[[nodiscard]] InputProblem translated(InputProblem problem, const Language& language);

/// "Permission denied". A rare one stays in the system's English.
[[nodiscard]] Text system_reason(std::error_code code);

}  // namespace horario::detail

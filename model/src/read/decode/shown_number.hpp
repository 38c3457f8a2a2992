// The text that a format makes of a number that is no date or time, or of a text.
#pragma once

#include "read/decode/number_format.hpp"

namespace horario::detail {

/// With the 15 digits that a spreadsheet shows, which hides 0.1 + 0.2.
[[nodiscard]] std::string plain_number(double value);

/// `2.10`, `A-101` or `1,200`. A fraction, an exponent and a format that hides the value give the plain
/// number.
[[nodiscard]] std::string shown_number(double value, const NumberFormat& format);

/// The one `@` of `section` stands for `text`. Any other section leaves it as it is.
[[nodiscard]] std::string shown_text(std::string_view text, const FormatSection& section);

}  // namespace horario::detail

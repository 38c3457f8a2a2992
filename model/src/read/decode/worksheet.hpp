// One sheet's XML to a table of text.
#pragma once

#include "base/problems.hpp"
#include "base/table.hpp"
#include "read/decode/archive.hpp"
#include "read/decode/number_format.hpp"

namespace horario::detail {

/// What the cells of every sheet refer to.
struct SharedParts {
  std::vector<std::string> strings;
  std::vector<NumberFormat> formats;  ///< By style.
  bool dates_from_1904 = false;
  bool calculates_on_load = false;
};

/// A cell with no usable value is an error in `problems`. A damaged sheet throws Unreadable.
[[nodiscard]] Table read_worksheet(const Pieces& xml, const SharedParts& shared, const Text& file,
                                   Problems& problems);

}  // namespace horario::detail

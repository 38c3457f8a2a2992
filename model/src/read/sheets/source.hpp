// What a semester remembers of its files.
#pragma once

#include <optional>
#include <unordered_map>

#include "read/sheets/sheet.hpp"

namespace horario::detail {

struct Source {
  std::string folder;  ///< Empty for a lone sections file.
  std::vector<std::string> files;
  std::optional<Sheet> sections;
  /// The further rows of the table that belong to a section, by the number of its first row.
  std::unordered_map<Row, std::vector<std::size_t>> later_rows;
  std::vector<InputProblem> warnings;
};

}  // namespace horario::detail

// What a semester remembers of its files.
#pragma once

#include <map>
#include <optional>

#include "read/fet/tables.hpp"
#include "read/sheets/sheet.hpp"

namespace horario::detail {

struct Source {
  std::string folder;  ///< Empty for a lone sections file.
  std::vector<std::string> files;
  std::optional<Sheet> sections;
  std::shared_ptr<const fet::Converted> fet;  ///< If the tables were made from a FET file.
  /// The rows of the table that make up a part, where they are several: by the number of the first, and the
  /// place of the part in its section.
  std::map<std::pair<Row, Id>, std::vector<std::size_t>> rows_of_parts;
  bool combined = false;                     ///< Whether sections were taken as one class without being told.
  std::vector<InputProblem> unused_choices;  ///< Warnings of `--column`, unless a timetable has the heading.
  std::vector<InputProblem> warnings;
};

}  // namespace horario::detail

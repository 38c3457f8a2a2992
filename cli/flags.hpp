// A command's options as plain data, for the man page and the completions.
#pragma once

#include "command.hpp"

namespace horario::cli {

struct Flag {
  std::string name;    ///< Without dashes.
  std::string letter;  ///< Empty if it has no short form.
  std::string value;   ///< The name of its value; empty if it takes none.
  std::string help;
  /// Parted by spaces. They come from a value named like "en|es", or a help that ends like ": en, es".
  std::string choices;
  /// Whether the value is named FILE, FOLDER, SEMESTER or TIMETABLE, or has an extension.
  bool takes_path = false;
  bool repeats = false;
};

[[nodiscard]] std::vector<Flag> flags_of(const Command& command);

}  // namespace horario::cli

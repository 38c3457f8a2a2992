// A command's options as plain data. The parser, the help, the man page and the completions are made from it.
#pragma once

#include <boost/program_options/options_description.hpp>

#include "console.hpp"

namespace horario::cli {

namespace po = boost::program_options;

struct Flag {
  std::string name;  ///< Without dashes.
  Text help;
  Text value{};           ///< The name of its value; empty if it takes none.
  std::string choices{};  ///< Parted by spaces.
  bool takes_path = false;
  bool repeats = false;
  std::string letter{};  ///< Empty if it has no short form.
};

using Flags = std::vector<Flag>;

/// One whose value is named like "a|b".
[[nodiscard]] Flag choice_flag(std::string name, Text help, const std::string& choices);
[[nodiscard]] Flag path_flag(std::string name, Text help, Text value);
[[nodiscard]] Flag output_flag(Text help);
[[nodiscard]] Flag json_flag();
[[nodiscard]] Flag style_flag();
[[nodiscard]] Flag language_flag();
/// `own`, and those that every command has.
[[nodiscard]] Flags with_common_flags(Flags own);

/// "a, b" for the choices "a b" and the separator ", ".
[[nodiscard]] std::string spell_choices(std::string_view choices, std::string_view separator);

[[nodiscard]] po::options_description option_table(const Flags& flags, const Language& language);

}  // namespace horario::cli

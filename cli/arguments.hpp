// What was typed after the command's name.
#pragma once

#include <boost/program_options/variables_map.hpp>
#include <stdexcept>

#include "flags.hpp"

namespace horario::cli {

using Words = std::vector<std::string>;

class UsageError : public std::runtime_error {
 public:
  explicit UsageError(Text why) : std::runtime_error(why.english()), reason(std::move(why)) {}

  Text reason;
};

struct Arguments {
  Words operands;  ///< The semester first.
  po::variables_map options;
  Console console;

  [[nodiscard]] bool has(const char* option) const { return options.count(option) != 0; }
  [[nodiscard]] const std::string& text(const char* option) const {
    return options[option].as<std::string>();
  }
  /// Of an option that may be repeated.
  [[nodiscard]] Words all(const char* option) const {
    return has(option) ? options[option].as<Words>() : Words();
  }
  /// The files given with -o.
  [[nodiscard]] Words outputs() const { return all("output"); }
};

/// Takes --lang out of `words`, wherever it stands, so that errors in the rest are in its language. Throws
/// UsageError.
[[nodiscard]] std::optional<Language> take_language(Words& words);

/// Throws UsageError.
[[nodiscard]] Arguments parse_arguments(const Words& words, const Flags& flags, const Console& console);

/// That `given` is none of the `choices` of an option, which are parted by spaces.
[[nodiscard]] UsageError no_such_choice(std::string_view option, std::string_view choices,
                                        std::string_view given);

}  // namespace horario::cli
